; Peg solitaire, with one predicate for the position.
(define (domain peg-solitaire-adl)
  (:requirements :adl)
  (:types hole)
  (:predicates
    (in-line ?from ?over ?to - hole) ; one fact for each jump of the board
    (peg ?hole - hole)
  )

  (:action jump
    :parameters (?from ?over ?to - hole)
    :precondition (and (in-line ?from ?over ?to)
                       (peg ?from) (peg ?over) (not (peg ?to)))
    :effect (and (not (peg ?from)) (not (peg ?over)) (peg ?to))))

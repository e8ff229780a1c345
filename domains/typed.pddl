; Peg solitaire, with types.
(define (domain peg-solitaire-typed)
  (:requirements :strips :typing)
  (:types hole)
  (:predicates
    (in-line ?from ?over ?to - hole) ; one fact for each jump of the board
    (full ?hole - hole)
    (empty ?hole - hole)
  )

  (:action jump
    :parameters (?from ?over ?to - hole)
    :precondition (and (in-line ?from ?over ?to)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to))))

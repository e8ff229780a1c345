; Peg solitaire in the fewest moves, with one predicate for the position.
; A move is a chain of jumps by one peg, and only its first jump has a cost.
(define (domain peg-solitaire-adl-moves)
  (:requirements :adl :action-costs)
  (:types hole)
  (:predicates
    (in-line ?from ?over ?to - hole) ; one fact for each jump of the board
    (peg ?hole - hole)
    (hand-free)
    (holding ?hole - hole)           ; the peg that is making a move
  )
  (:functions (total-cost) - number)

  (:action first-jump
    :parameters (?from ?over ?to - hole)
    :precondition (and (hand-free) (in-line ?from ?over ?to)
                       (peg ?from) (peg ?over) (not (peg ?to)))
    :effect (and (not (peg ?from)) (not (peg ?over)) (peg ?to)
                 (not (hand-free)) (holding ?to)
                 (increase (total-cost) 1)))

  (:action next-jump
    :parameters (?from ?over ?to - hole)
    :precondition (and (holding ?from) (in-line ?from ?over ?to)
                       (peg ?from) (peg ?over) (not (peg ?to)))
    :effect (and (not (peg ?from)) (not (peg ?over)) (peg ?to)
                 (not (holding ?from)) (holding ?to)))

  (:action release
    :parameters (?hole - hole)
    :precondition (and (holding ?hole))
    :effect (and (not (holding ?hole)) (hand-free))))

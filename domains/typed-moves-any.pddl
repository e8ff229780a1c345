; Peg solitaire in the fewest moves, with types.
; A move is a chain of jumps by one peg, and only its first jump has a cost.
; The last peg may end anywhere: the hand lifts it and stays full, and the goal is an empty board.
(define (domain peg-solitaire-typed-moves-any)
  (:requirements :strips :typing :action-costs)
  (:types hole)
  (:predicates
    (in-line ?from ?over ?to - hole) ; one fact for each jump of the board
    (full ?hole - hole)
    (empty ?hole - hole)
    (hand-free)
    (holding ?hole - hole)           ; the peg that is making a move
  )
  (:functions (total-cost) - number)

  (:action first-jump
    :parameters (?from ?over ?to - hole)
    :precondition (and (hand-free) (in-line ?from ?over ?to)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to)
                 (not (hand-free)) (holding ?to)
                 (increase (total-cost) 1)))

  (:action next-jump
    :parameters (?from ?over ?to - hole)
    :precondition (and (holding ?from) (in-line ?from ?over ?to)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to)
                 (not (holding ?from)) (holding ?to)))

  (:action release
    :parameters (?hole - hole)
    :precondition (and (holding ?hole))
    :effect (and (not (holding ?hole)) (hand-free)))

  (:action lift-last-peg
    :parameters (?hole - hole)
    :precondition (and (hand-free) (full ?hole))
    :effect (and (not (hand-free)) (not (full ?hole)) (empty ?hole))))

; Peg solitaire in the fewest moves, in pure STRIPS. A move is a chain of jumps by one peg.
; The goal fixes the number of jumps, and each move takes one more action, to pick its peg up.
; So the shortest plan has the fewest moves.
; The last peg may end anywhere: the hand lifts it and stays full, and the goal is an empty board.
(define (domain peg-solitaire-strips-moves-any)
  (:requirements :strips)
  (:predicates
    (in-line ?from ?over ?to) ; one fact for each jump of the board
    (full ?hole)
    (empty ?hole)
    (hand-free)
    (holding ?hole)           ; the peg that is making a move
  )

  (:action pick-up
    :parameters (?hole)
    :precondition (and (hand-free) (full ?hole))
    :effect (and (not (hand-free)) (holding ?hole)))

  (:action jump-and-hold
    :parameters (?from ?over ?to)
    :precondition (and (holding ?from) (in-line ?from ?over ?to)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to)
                 (not (holding ?from)) (holding ?to)))

  (:action jump-and-release
    :parameters (?from ?over ?to)
    :precondition (and (holding ?from) (in-line ?from ?over ?to)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to)
                 (not (holding ?from)) (hand-free)))

  (:action lift-last-peg
    :parameters (?hole)
    :precondition (and (hand-free) (full ?hole))
    :effect (and (not (hand-free)) (not (full ?hole)) (empty ?hole))))

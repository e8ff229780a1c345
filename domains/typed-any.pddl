; Peg solitaire, with types.
; The last peg may end anywhere: one action lifts it and ends play, and the goal is an empty board.
(define (domain peg-solitaire-typed-any)
  (:requirements :strips :typing)
  (:types hole)
  (:predicates
    (in-line ?from ?over ?to - hole) ; one fact for each jump of the board
    (full ?hole - hole)
    (empty ?hole - hole)
    (playing)
  )

  (:action jump
    :parameters (?from ?over ?to - hole)
    :precondition (and (playing)
                       (in-line ?from ?over ?to)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to)))

  (:action lift-last-peg
    :parameters (?hole - hole)
    :precondition (and (playing) (full ?hole))
    :effect (and (not (playing)) (not (full ?hole)) (empty ?hole))))

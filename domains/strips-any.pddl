; Peg solitaire in pure STRIPS, after Jefferson, Miguel, Miguel and Tarim (2006), section 5.3.1.
; Each line of three holes is one transition, which a peg may jump along in either direction.
; The last peg may end anywhere: one action lifts it and ends play, and the goal is an empty board.
(define (domain peg-solitaire-strips-any)
  (:requirements :strips)
  (:predicates
    (transition ?first ?middle ?last)
    (full ?hole)
    (empty ?hole)
    (playing)
  )

  (:action jump
    :parameters (?from ?over ?to)
    :precondition (and (playing)
                       (transition ?from ?over ?to)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to)))

  (:action jump-back
    :parameters (?from ?over ?to)
    :precondition (and (playing)
                       (transition ?to ?over ?from)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to)))

  (:action lift-last-peg
    :parameters (?hole)
    :precondition (and (playing) (full ?hole))
    :effect (and (not (playing)) (not (full ?hole)) (empty ?hole))))

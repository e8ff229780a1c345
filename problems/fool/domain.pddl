; Fool's Solitaire, in pure STRIPS: reach a dead end in the fewest jumps.
; After `stop`, a pointer walks along a list with one check for each jump of the board, and passes
; only those that are blocked. The goal is the end of the list. Every plan walks the whole
; list, so the shortest plan has the fewest jumps.
(define (domain peg-solitaire-strips-fool)
  (:requirements :strips)
  (:predicates
    (in-line ?from ?over ?to)  ; one fact for each jump of the board
    (full ?hole)
    (empty ?hole)
    (playing)
    (at-check ?check)          ; the pointer
    (first-check ?check)
    (next-check ?check ?next)
    (needs-full ?check ?hole)  ; the jump starts here or passes over here
    (needs-empty ?check ?hole) ; the jump lands here
  )

  (:action jump
    :parameters (?from ?over ?to)
    :precondition (and (playing)
                       (in-line ?from ?over ?to)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to)))

  (:action stop
    :parameters (?check)
    :precondition (and (playing) (first-check ?check))
    :effect (and (not (playing)) (at-check ?check)))

  (:action pass-no-peg
    :parameters (?check ?next ?hole)
    :precondition (and (at-check ?check) (next-check ?check ?next)
                       (needs-full ?check ?hole) (empty ?hole))
    :effect (and (not (at-check ?check)) (at-check ?next)))

  (:action pass-no-room
    :parameters (?check ?next ?hole)
    :precondition (and (at-check ?check) (next-check ?check ?next)
                       (needs-empty ?check ?hole) (full ?hole))
    :effect (and (not (at-check ?check)) (at-check ?next))))

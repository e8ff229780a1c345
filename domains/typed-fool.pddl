; Fool's Solitaire, with types: reach a dead end in the fewest jumps.
; After `stop`, a pointer walks along a list with one check for each jump of the board, and passes
; only those that are blocked. The goal is the end of the list. Only jumps have a cost.
(define (domain peg-solitaire-typed-fool)
  (:requirements :strips :typing :action-costs)
  (:types hole check)
  (:predicates
    (in-line ?from ?over ?to - hole)          ; one fact for each jump of the board
    (full ?hole - hole)
    (empty ?hole - hole)
    (playing)
    (at-check ?check - check)                 ; the pointer
    (first-check ?check - check)
    (next-check ?check ?next - check)
    (needs-full ?check - check ?hole - hole)  ; the jump starts here or passes over here
    (needs-empty ?check - check ?hole - hole) ; the jump lands here
  )
  (:functions (total-cost) - number)

  (:action jump
    :parameters (?from ?over ?to - hole)
    :precondition (and (playing)
                       (in-line ?from ?over ?to)
                       (full ?from) (full ?over) (empty ?to))
    :effect (and (not (full ?from)) (empty ?from)
                 (not (full ?over)) (empty ?over)
                 (not (empty ?to)) (full ?to)
                 (increase (total-cost) 1)))

  (:action stop
    :parameters (?check - check)
    :precondition (and (playing) (first-check ?check))
    :effect (and (not (playing)) (at-check ?check)))

  (:action pass-no-peg
    :parameters (?check ?next - check ?hole - hole)
    :precondition (and (at-check ?check) (next-check ?check ?next)
                       (needs-full ?check ?hole) (empty ?hole))
    :effect (and (not (at-check ?check)) (at-check ?next)))

  (:action pass-no-room
    :parameters (?check ?next - check ?hole - hole)
    :precondition (and (at-check ?check) (next-check ?check ?next)
                       (needs-empty ?check ?hole) (full ?hole))
    :effect (and (not (at-check ?check)) (at-check ?next))))

; Peg solitaire in the fewest rounds. A jump takes one unit of time.
; While it lasts, its holes are neither full nor empty. So only jumps that share no hole can overlap.
(define (domain peg-solitaire-temporal)
  (:requirements :typing :durative-actions)
  (:types hole)
  (:predicates
    (in-line ?from ?over ?to - hole) ; one fact for each jump of the board
    (full ?hole - hole)
    (empty ?hole - hole)
  )

  (:durative-action jump
    :parameters (?from ?over ?to - hole)
    :duration (= ?duration 1)
    :condition (and (over all (in-line ?from ?over ?to))
                    (at start (full ?from)) (at start (full ?over)) (at start (empty ?to)))
    :effect (and (at start (not (full ?from))) (at end (empty ?from))
                 (at start (not (full ?over))) (at end (empty ?over))
                 (at start (not (empty ?to))) (at end (full ?to)))))

; objective: fewest-moves
; lattice: square
; start:
;   x..
;   xxx
;   .xx
;   .
; goal:
;   ...
;   x..
;   ...
;   .
(define (problem holes-10-pegs-6)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 b1 c1 a2 b2 c2 a3 b3 c3 a4)
  (:init
    (hand-free)
    (full a1) (full a2) (full b2) (full c2) (full b3) (full c3)
    (empty b1) (empty c1) (empty a3) (empty a4)
    (in-line a1 b1 c1) (in-line c1 b1 a1) (in-line a1 a2 a3) (in-line a3 a2 a1) (in-line b1 b2 b3)
    (in-line b3 b2 b1) (in-line c1 c2 c3) (in-line c3 c2 c1) (in-line a2 b2 c2) (in-line c2 b2 a2)
    (in-line a2 a3 a4) (in-line a4 a3 a2) (in-line a3 b3 c3) (in-line c3 b3 a3))
  (:goal (and
    (full a2)
    (empty a1) (empty b1) (empty c1) (empty b2) (empty c2) (empty a3) (empty b3) (empty c3)
    (empty a4))))

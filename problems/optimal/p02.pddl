; objective: fewest-moves
; lattice: triangular
; start:
;   x
;   xxx
;   xx.
;   ..x
;    .x
; goal:
;   x
;   ...
;   ...
;   ...
;    ..
(define (problem holes-12-pegs-8)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 a2 b2 c2 a3 b3 c3 a4 b4 c4 b5 c5)
  (:init
    (hand-free)
    (full a1) (full a2) (full b2) (full c2) (full a3) (full b3) (full c4) (full c5)
    (empty c3) (empty a4) (empty b4) (empty b5)
    (in-line a1 a2 a3) (in-line a3 a2 a1) (in-line a1 b2 c3) (in-line c3 b2 a1) (in-line a2 b2 c2)
    (in-line c2 b2 a2) (in-line a2 a3 a4) (in-line a4 a3 a2) (in-line a2 b3 c4) (in-line c4 b3 a2)
    (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line c2 c3 c4) (in-line c4 c3 c2) (in-line a3 b3 c3)
    (in-line c3 b3 a3) (in-line a3 b4 c5) (in-line c5 b4 a3) (in-line b3 b4 b5) (in-line b5 b4 b3)
    (in-line c3 c4 c5) (in-line c5 c4 c3) (in-line a4 b4 c4) (in-line c4 b4 a4))
  (:goal (and
    (full a1)
    (empty a2) (empty b2) (empty c2) (empty a3) (empty b3) (empty c3) (empty a4) (empty b4)
    (empty c4) (empty b5) (empty c5))))

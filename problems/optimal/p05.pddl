; objective: fewest-moves
; lattice: triangular
; start:
;    x
;   xx.x
;    x..x
;    xx.x
;    xxx
; goal:
;    .
;   x...
;    ....
;    ....
;    ...
(define (problem holes-16-pegs-12)
  (:domain peg-solitaire-strips-moves)
  (:objects
    b1 a2 b2 c2 d2 b3 c3 d3 e3 b4 c4 d4 e4 b5 c5 d5)
  (:init
    (hand-free)
    (full b1) (full a2) (full b2) (full d2) (full b3) (full e3) (full b4) (full c4) (full e4)
    (full b5) (full c5) (full d5)
    (empty c2) (empty c3) (empty d3) (empty d4)
    (in-line b1 b2 b3) (in-line b3 b2 b1) (in-line b1 c2 d3) (in-line d3 c2 b1) (in-line a2 b2 c2)
    (in-line c2 b2 a2) (in-line a2 b3 c4) (in-line c4 b3 a2) (in-line b2 c2 d2) (in-line d2 c2 b2)
    (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line b2 c3 d4) (in-line d4 c3 b2) (in-line c2 c3 c4)
    (in-line c4 c3 c2) (in-line c2 d3 e4) (in-line e4 d3 c2) (in-line d2 d3 d4) (in-line d4 d3 d2)
    (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line b3 b4 b5) (in-line b5 b4 b3) (in-line b3 c4 d5)
    (in-line d5 c4 b3) (in-line c3 d3 e3) (in-line e3 d3 c3) (in-line c3 c4 c5) (in-line c5 c4 c3)
    (in-line d3 d4 d5) (in-line d5 d4 d3) (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line c4 d4 e4)
    (in-line e4 d4 c4) (in-line b5 c5 d5) (in-line d5 c5 b5))
  (:goal (and
    (full a2)
    (empty b1) (empty b2) (empty c2) (empty d2) (empty b3) (empty c3) (empty d3) (empty e3)
    (empty b4) (empty c4) (empty d4) (empty e4) (empty b5) (empty c5) (empty d5))))

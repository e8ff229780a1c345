; objective: fewest-moves
; lattice: square
; start:
;     x
;    xx xx
;    xx.xx
;    xx.xx
;    xx...
;   xxx.x
;   .xxxx
; goal:
;     .
;    .. ..
;    .x...
;    .....
;    .....
;   .....
;   .....
(define (problem holes-30-pegs-23)
  (:domain peg-solitaire-strips-moves)
  (:objects
    c1 b2 c2 e2 f2 b3 c3 d3 e3 f3 b4 c4 d4 e4 f4 b5 c5 d5 e5 f5 a6 b6 c6 d6 e6 a7 b7 c7 d7 e7)
  (:init
    (hand-free)
    (full c1) (full b2) (full c2) (full e2) (full f2) (full b3) (full c3) (full e3) (full f3)
    (full b4) (full c4) (full e4) (full f4) (full b5) (full c5) (full a6) (full b6) (full c6)
    (full e6) (full b7) (full c7) (full d7) (full e7)
    (empty d3) (empty d4) (empty d5) (empty e5) (empty f5) (empty d6) (empty a7)
    (in-line c1 c2 c3) (in-line c3 c2 c1) (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line c2 c3 c4)
    (in-line c4 c3 c2) (in-line e2 e3 e4) (in-line e4 e3 e2) (in-line f2 f3 f4) (in-line f4 f3 f2)
    (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line b3 b4 b5) (in-line b5 b4 b3) (in-line c3 d3 e3)
    (in-line e3 d3 c3) (in-line c3 c4 c5) (in-line c5 c4 c3) (in-line d3 e3 f3) (in-line f3 e3 d3)
    (in-line d3 d4 d5) (in-line d5 d4 d3) (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line f3 f4 f5)
    (in-line f5 f4 f3) (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line b4 b5 b6) (in-line b6 b5 b4)
    (in-line c4 d4 e4) (in-line e4 d4 c4) (in-line c4 c5 c6) (in-line c6 c5 c4) (in-line d4 e4 f4)
    (in-line f4 e4 d4) (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line e4 e5 e6) (in-line e6 e5 e4)
    (in-line b5 c5 d5) (in-line d5 c5 b5) (in-line b5 b6 b7) (in-line b7 b6 b5) (in-line c5 d5 e5)
    (in-line e5 d5 c5) (in-line c5 c6 c7) (in-line c7 c6 c5) (in-line d5 e5 f5) (in-line f5 e5 d5)
    (in-line d5 d6 d7) (in-line d7 d6 d5) (in-line e5 e6 e7) (in-line e7 e6 e5) (in-line a6 b6 c6)
    (in-line c6 b6 a6) (in-line b6 c6 d6) (in-line d6 c6 b6) (in-line c6 d6 e6) (in-line e6 d6 c6)
    (in-line a7 b7 c7) (in-line c7 b7 a7) (in-line b7 c7 d7) (in-line d7 c7 b7) (in-line c7 d7 e7)
    (in-line e7 d7 c7))
  (:goal (and
    (full c3)
    (empty c1) (empty b2) (empty c2) (empty e2) (empty f2) (empty b3) (empty d3) (empty e3)
    (empty f3) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4) (empty b5) (empty c5)
    (empty d5) (empty e5) (empty f5) (empty a6) (empty b6) (empty c6) (empty d6) (empty e6)
    (empty a7) (empty b7) (empty c7) (empty d7) (empty e7))))

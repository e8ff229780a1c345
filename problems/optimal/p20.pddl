; objective: fewest-moves
; lattice: square
; start:
;   xx.xx
;    xxxxx
;    x.xx.
;    ...xxxx
;    ...xxxx
;      xxxxx
;      x
; goal:
;   .....
;    .....
;    .....
;    .......
;    .......
;      x....
;      .
(define (problem holes-35-pegs-26)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 b1 c1 d1 e1 b2 c2 d2 e2 f2 b3 c3 d3 e3 f3 b4 c4 d4 e4 f4 g4 h4 b5 c5 d5 e5 f5 g5 h5 d6 e6 f6
    g6 h6 d7)
  (:init
    (hand-free)
    (full a1) (full b1) (full d1) (full e1) (full b2) (full c2) (full d2) (full e2) (full f2)
    (full b3) (full d3) (full e3) (full e4) (full f4) (full g4) (full h4) (full e5) (full f5)
    (full g5) (full h5) (full d6) (full e6) (full f6) (full g6) (full h6) (full d7)
    (empty c1) (empty c3) (empty f3) (empty b4) (empty c4) (empty d4) (empty b5) (empty c5)
    (empty d5)
    (in-line a1 b1 c1) (in-line c1 b1 a1) (in-line b1 c1 d1) (in-line d1 c1 b1) (in-line b1 b2 b3)
    (in-line b3 b2 b1) (in-line c1 d1 e1) (in-line e1 d1 c1) (in-line c1 c2 c3) (in-line c3 c2 c1)
    (in-line d1 d2 d3) (in-line d3 d2 d1) (in-line e1 e2 e3) (in-line e3 e2 e1) (in-line b2 c2 d2)
    (in-line d2 c2 b2) (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line c2 d2 e2) (in-line e2 d2 c2)
    (in-line c2 c3 c4) (in-line c4 c3 c2) (in-line d2 e2 f2) (in-line f2 e2 d2) (in-line d2 d3 d4)
    (in-line d4 d3 d2) (in-line e2 e3 e4) (in-line e4 e3 e2) (in-line f2 f3 f4) (in-line f4 f3 f2)
    (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line b3 b4 b5) (in-line b5 b4 b3) (in-line c3 d3 e3)
    (in-line e3 d3 c3) (in-line c3 c4 c5) (in-line c5 c4 c3) (in-line d3 e3 f3) (in-line f3 e3 d3)
    (in-line d3 d4 d5) (in-line d5 d4 d3) (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line f3 f4 f5)
    (in-line f5 f4 f3) (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line c4 d4 e4) (in-line e4 d4 c4)
    (in-line d4 e4 f4) (in-line f4 e4 d4) (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line e4 f4 g4)
    (in-line g4 f4 e4) (in-line e4 e5 e6) (in-line e6 e5 e4) (in-line f4 g4 h4) (in-line h4 g4 f4)
    (in-line f4 f5 f6) (in-line f6 f5 f4) (in-line g4 g5 g6) (in-line g6 g5 g4) (in-line h4 h5 h6)
    (in-line h6 h5 h4) (in-line b5 c5 d5) (in-line d5 c5 b5) (in-line c5 d5 e5) (in-line e5 d5 c5)
    (in-line d5 e5 f5) (in-line f5 e5 d5) (in-line d5 d6 d7) (in-line d7 d6 d5) (in-line e5 f5 g5)
    (in-line g5 f5 e5) (in-line f5 g5 h5) (in-line h5 g5 f5) (in-line d6 e6 f6) (in-line f6 e6 d6)
    (in-line e6 f6 g6) (in-line g6 f6 e6) (in-line f6 g6 h6) (in-line h6 g6 f6))
  (:goal (and
    (full d6)
    (empty a1) (empty b1) (empty c1) (empty d1) (empty e1) (empty b2) (empty c2) (empty d2)
    (empty e2) (empty f2) (empty b3) (empty c3) (empty d3) (empty e3) (empty f3) (empty b4)
    (empty c4) (empty d4) (empty e4) (empty f4) (empty g4) (empty h4) (empty b5) (empty c5)
    (empty d5) (empty e5) (empty f5) (empty g5) (empty h5) (empty e6) (empty f6) (empty g6)
    (empty h6) (empty d7))))

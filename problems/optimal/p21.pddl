; objective: fewest-moves
; lattice: triangular
; start:
;     xxx
;   xxxxx
;   xxx..x
;   xxx...x
;    xxx..xx
;      xxx.x
;       xx.
; goal:
;     ...
;   .....
;   ...x..
;   .......
;    .......
;      .....
;       ...
(define (problem holes-36-pegs-27)
  (:domain peg-solitaire-strips-moves)
  (:objects
    c1 d1 e1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3 f3 a4 b4 c4 d4 e4 f4 g4 b5 c5 d5 e5 f5 g5 h5 d6 e6 f6 g6
    h6 e7 f7 g7)
  (:init
    (hand-free)
    (full c1) (full d1) (full e1) (full a2) (full b2) (full c2) (full d2) (full e2) (full a3)
    (full b3) (full c3) (full f3) (full a4) (full b4) (full c4) (full g4) (full b5) (full c5)
    (full d5) (full g5) (full h5) (full d6) (full e6) (full f6) (full h6) (full e7) (full f7)
    (empty d3) (empty e3) (empty d4) (empty e4) (empty f4) (empty e5) (empty f5) (empty g6)
    (empty g7)
    (in-line c1 d1 e1) (in-line e1 d1 c1) (in-line c1 c2 c3) (in-line c3 c2 c1) (in-line c1 d2 e3)
    (in-line e3 d2 c1) (in-line d1 d2 d3) (in-line d3 d2 d1) (in-line d1 e2 f3) (in-line f3 e2 d1)
    (in-line e1 e2 e3) (in-line e3 e2 e1) (in-line a2 b2 c2) (in-line c2 b2 a2) (in-line a2 a3 a4)
    (in-line a4 a3 a2) (in-line a2 b3 c4) (in-line c4 b3 a2) (in-line b2 c2 d2) (in-line d2 c2 b2)
    (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line b2 c3 d4) (in-line d4 c3 b2) (in-line c2 d2 e2)
    (in-line e2 d2 c2) (in-line c2 c3 c4) (in-line c4 c3 c2) (in-line c2 d3 e4) (in-line e4 d3 c2)
    (in-line d2 d3 d4) (in-line d4 d3 d2) (in-line d2 e3 f4) (in-line f4 e3 d2) (in-line e2 e3 e4)
    (in-line e4 e3 e2) (in-line e2 f3 g4) (in-line g4 f3 e2) (in-line a3 b3 c3) (in-line c3 b3 a3)
    (in-line a3 b4 c5) (in-line c5 b4 a3) (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line b3 b4 b5)
    (in-line b5 b4 b3) (in-line b3 c4 d5) (in-line d5 c4 b3) (in-line c3 d3 e3) (in-line e3 d3 c3)
    (in-line c3 c4 c5) (in-line c5 c4 c3) (in-line c3 d4 e5) (in-line e5 d4 c3) (in-line d3 e3 f3)
    (in-line f3 e3 d3) (in-line d3 d4 d5) (in-line d5 d4 d3) (in-line d3 e4 f5) (in-line f5 e4 d3)
    (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line e3 f4 g5) (in-line g5 f4 e3) (in-line f3 f4 f5)
    (in-line f5 f4 f3) (in-line f3 g4 h5) (in-line h5 g4 f3) (in-line a4 b4 c4) (in-line c4 b4 a4)
    (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line b4 c5 d6) (in-line d6 c5 b4) (in-line c4 d4 e4)
    (in-line e4 d4 c4) (in-line c4 d5 e6) (in-line e6 d5 c4) (in-line d4 e4 f4) (in-line f4 e4 d4)
    (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line d4 e5 f6) (in-line f6 e5 d4) (in-line e4 f4 g4)
    (in-line g4 f4 e4) (in-line e4 e5 e6) (in-line e6 e5 e4) (in-line e4 f5 g6) (in-line g6 f5 e4)
    (in-line f4 f5 f6) (in-line f6 f5 f4) (in-line f4 g5 h6) (in-line h6 g5 f4) (in-line g4 g5 g6)
    (in-line g6 g5 g4) (in-line b5 c5 d5) (in-line d5 c5 b5) (in-line c5 d5 e5) (in-line e5 d5 c5)
    (in-line c5 d6 e7) (in-line e7 d6 c5) (in-line d5 e5 f5) (in-line f5 e5 d5) (in-line d5 e6 f7)
    (in-line f7 e6 d5) (in-line e5 f5 g5) (in-line g5 f5 e5) (in-line e5 e6 e7) (in-line e7 e6 e5)
    (in-line e5 f6 g7) (in-line g7 f6 e5) (in-line f5 g5 h5) (in-line h5 g5 f5) (in-line f5 f6 f7)
    (in-line f7 f6 f5) (in-line g5 g6 g7) (in-line g7 g6 g5) (in-line d6 e6 f6) (in-line f6 e6 d6)
    (in-line e6 f6 g6) (in-line g6 f6 e6) (in-line f6 g6 h6) (in-line h6 g6 f6) (in-line e7 f7 g7)
    (in-line g7 f7 e7))
  (:goal (and
    (full d3)
    (empty c1) (empty d1) (empty e1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2)
    (empty a3) (empty b3) (empty c3) (empty e3) (empty f3) (empty a4) (empty b4) (empty c4)
    (empty d4) (empty e4) (empty f4) (empty g4) (empty b5) (empty c5) (empty d5) (empty e5)
    (empty f5) (empty g5) (empty h5) (empty d6) (empty e6) (empty f6) (empty g6) (empty h6)
    (empty e7) (empty f7) (empty g7))))

; objective: fewest-moves
; lattice: square
; start:
;   xxxx.xx
;   xxxxxxx
;   .x.xxxx
;   xxxxxx.
;   .xx.xx.
; goal:
;   .......
;   .x.....
;   .......
;   .......
;   .......
(define (problem holes-35-pegs-28)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 b1 c1 d1 e1 f1 g1 a2 b2 c2 d2 e2 f2 g2 a3 b3 c3 d3 e3 f3 g3 a4 b4 c4 d4 e4 f4 g4 a5 b5 c5 d5
    e5 f5 g5)
  (:init
    (hand-free)
    (full a1) (full b1) (full c1) (full d1) (full f1) (full g1) (full a2) (full b2) (full c2)
    (full d2) (full e2) (full f2) (full g2) (full b3) (full d3) (full e3) (full f3) (full g3)
    (full a4) (full b4) (full c4) (full d4) (full e4) (full f4) (full b5) (full c5) (full e5)
    (full f5)
    (empty e1) (empty a3) (empty c3) (empty g4) (empty a5) (empty d5) (empty g5)
    (in-line a1 b1 c1) (in-line c1 b1 a1) (in-line a1 a2 a3) (in-line a3 a2 a1) (in-line b1 c1 d1)
    (in-line d1 c1 b1) (in-line b1 b2 b3) (in-line b3 b2 b1) (in-line c1 d1 e1) (in-line e1 d1 c1)
    (in-line c1 c2 c3) (in-line c3 c2 c1) (in-line d1 e1 f1) (in-line f1 e1 d1) (in-line d1 d2 d3)
    (in-line d3 d2 d1) (in-line e1 f1 g1) (in-line g1 f1 e1) (in-line e1 e2 e3) (in-line e3 e2 e1)
    (in-line f1 f2 f3) (in-line f3 f2 f1) (in-line g1 g2 g3) (in-line g3 g2 g1) (in-line a2 b2 c2)
    (in-line c2 b2 a2) (in-line a2 a3 a4) (in-line a4 a3 a2) (in-line b2 c2 d2) (in-line d2 c2 b2)
    (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line c2 d2 e2) (in-line e2 d2 c2) (in-line c2 c3 c4)
    (in-line c4 c3 c2) (in-line d2 e2 f2) (in-line f2 e2 d2) (in-line d2 d3 d4) (in-line d4 d3 d2)
    (in-line e2 f2 g2) (in-line g2 f2 e2) (in-line e2 e3 e4) (in-line e4 e3 e2) (in-line f2 f3 f4)
    (in-line f4 f3 f2) (in-line g2 g3 g4) (in-line g4 g3 g2) (in-line a3 b3 c3) (in-line c3 b3 a3)
    (in-line a3 a4 a5) (in-line a5 a4 a3) (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line b3 b4 b5)
    (in-line b5 b4 b3) (in-line c3 d3 e3) (in-line e3 d3 c3) (in-line c3 c4 c5) (in-line c5 c4 c3)
    (in-line d3 e3 f3) (in-line f3 e3 d3) (in-line d3 d4 d5) (in-line d5 d4 d3) (in-line e3 f3 g3)
    (in-line g3 f3 e3) (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line f3 f4 f5) (in-line f5 f4 f3)
    (in-line g3 g4 g5) (in-line g5 g4 g3) (in-line a4 b4 c4) (in-line c4 b4 a4) (in-line b4 c4 d4)
    (in-line d4 c4 b4) (in-line c4 d4 e4) (in-line e4 d4 c4) (in-line d4 e4 f4) (in-line f4 e4 d4)
    (in-line e4 f4 g4) (in-line g4 f4 e4) (in-line a5 b5 c5) (in-line c5 b5 a5) (in-line b5 c5 d5)
    (in-line d5 c5 b5) (in-line c5 d5 e5) (in-line e5 d5 c5) (in-line d5 e5 f5) (in-line f5 e5 d5)
    (in-line e5 f5 g5) (in-line g5 f5 e5))
  (:goal (and
    (full b2)
    (empty a1) (empty b1) (empty c1) (empty d1) (empty e1) (empty f1) (empty g1) (empty a2)
    (empty c2) (empty d2) (empty e2) (empty f2) (empty g2) (empty a3) (empty b3) (empty c3)
    (empty d3) (empty e3) (empty f3) (empty g3) (empty a4) (empty b4) (empty c4) (empty d4)
    (empty e4) (empty f4) (empty g4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5)
    (empty f5) (empty g5))))

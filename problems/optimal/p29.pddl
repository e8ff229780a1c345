; objective: fewest-moves
; lattice: square
; start:
;   xxxxxxxxx
;   xxxxxxxxx
;   ...xxxxx.
;   ....xxxxx
;   ...xx.xxx
;   .xxxxxxxx
;   .xxxx.xxx
; goal:
;   .........
;   .........
;   ...x.....
;   .........
;   .........
;   .........
;   .........
(define (problem holes-63-pegs-48)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 b1 c1 d1 e1 f1 g1 h1 i1 a2 b2 c2 d2 e2 f2 g2 h2 i2 a3 b3 c3 d3 e3 f3 g3 h3 i3 a4 b4 c4 d4 e4
    f4 g4 h4 i4 a5 b5 c5 d5 e5 f5 g5 h5 i5 a6 b6 c6 d6 e6 f6 g6 h6 i6 a7 b7 c7 d7 e7 f7 g7 h7 i7)
  (:init
    (hand-free)
    (full a1) (full b1) (full c1) (full d1) (full e1) (full f1) (full g1) (full h1) (full i1)
    (full a2) (full b2) (full c2) (full d2) (full e2) (full f2) (full g2) (full h2) (full i2)
    (full d3) (full e3) (full f3) (full g3) (full h3) (full e4) (full f4) (full g4) (full h4)
    (full i4) (full d5) (full e5) (full g5) (full h5) (full i5) (full b6) (full c6) (full d6)
    (full e6) (full f6) (full g6) (full h6) (full i6) (full b7) (full c7) (full d7) (full e7)
    (full g7) (full h7) (full i7)
    (empty a3) (empty b3) (empty c3) (empty i3) (empty a4) (empty b4) (empty c4) (empty d4)
    (empty a5) (empty b5) (empty c5) (empty f5) (empty a6) (empty a7) (empty f7)
    (in-line a1 b1 c1) (in-line c1 b1 a1) (in-line a1 a2 a3) (in-line a3 a2 a1) (in-line b1 c1 d1)
    (in-line d1 c1 b1) (in-line b1 b2 b3) (in-line b3 b2 b1) (in-line c1 d1 e1) (in-line e1 d1 c1)
    (in-line c1 c2 c3) (in-line c3 c2 c1) (in-line d1 e1 f1) (in-line f1 e1 d1) (in-line d1 d2 d3)
    (in-line d3 d2 d1) (in-line e1 f1 g1) (in-line g1 f1 e1) (in-line e1 e2 e3) (in-line e3 e2 e1)
    (in-line f1 g1 h1) (in-line h1 g1 f1) (in-line f1 f2 f3) (in-line f3 f2 f1) (in-line g1 h1 i1)
    (in-line i1 h1 g1) (in-line g1 g2 g3) (in-line g3 g2 g1) (in-line h1 h2 h3) (in-line h3 h2 h1)
    (in-line i1 i2 i3) (in-line i3 i2 i1) (in-line a2 b2 c2) (in-line c2 b2 a2) (in-line a2 a3 a4)
    (in-line a4 a3 a2) (in-line b2 c2 d2) (in-line d2 c2 b2) (in-line b2 b3 b4) (in-line b4 b3 b2)
    (in-line c2 d2 e2) (in-line e2 d2 c2) (in-line c2 c3 c4) (in-line c4 c3 c2) (in-line d2 e2 f2)
    (in-line f2 e2 d2) (in-line d2 d3 d4) (in-line d4 d3 d2) (in-line e2 f2 g2) (in-line g2 f2 e2)
    (in-line e2 e3 e4) (in-line e4 e3 e2) (in-line f2 g2 h2) (in-line h2 g2 f2) (in-line f2 f3 f4)
    (in-line f4 f3 f2) (in-line g2 h2 i2) (in-line i2 h2 g2) (in-line g2 g3 g4) (in-line g4 g3 g2)
    (in-line h2 h3 h4) (in-line h4 h3 h2) (in-line i2 i3 i4) (in-line i4 i3 i2) (in-line a3 b3 c3)
    (in-line c3 b3 a3) (in-line a3 a4 a5) (in-line a5 a4 a3) (in-line b3 c3 d3) (in-line d3 c3 b3)
    (in-line b3 b4 b5) (in-line b5 b4 b3) (in-line c3 d3 e3) (in-line e3 d3 c3) (in-line c3 c4 c5)
    (in-line c5 c4 c3) (in-line d3 e3 f3) (in-line f3 e3 d3) (in-line d3 d4 d5) (in-line d5 d4 d3)
    (in-line e3 f3 g3) (in-line g3 f3 e3) (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line f3 g3 h3)
    (in-line h3 g3 f3) (in-line f3 f4 f5) (in-line f5 f4 f3) (in-line g3 h3 i3) (in-line i3 h3 g3)
    (in-line g3 g4 g5) (in-line g5 g4 g3) (in-line h3 h4 h5) (in-line h5 h4 h3) (in-line i3 i4 i5)
    (in-line i5 i4 i3) (in-line a4 b4 c4) (in-line c4 b4 a4) (in-line a4 a5 a6) (in-line a6 a5 a4)
    (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line b4 b5 b6) (in-line b6 b5 b4) (in-line c4 d4 e4)
    (in-line e4 d4 c4) (in-line c4 c5 c6) (in-line c6 c5 c4) (in-line d4 e4 f4) (in-line f4 e4 d4)
    (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line e4 f4 g4) (in-line g4 f4 e4) (in-line e4 e5 e6)
    (in-line e6 e5 e4) (in-line f4 g4 h4) (in-line h4 g4 f4) (in-line f4 f5 f6) (in-line f6 f5 f4)
    (in-line g4 h4 i4) (in-line i4 h4 g4) (in-line g4 g5 g6) (in-line g6 g5 g4) (in-line h4 h5 h6)
    (in-line h6 h5 h4) (in-line i4 i5 i6) (in-line i6 i5 i4) (in-line a5 b5 c5) (in-line c5 b5 a5)
    (in-line a5 a6 a7) (in-line a7 a6 a5) (in-line b5 c5 d5) (in-line d5 c5 b5) (in-line b5 b6 b7)
    (in-line b7 b6 b5) (in-line c5 d5 e5) (in-line e5 d5 c5) (in-line c5 c6 c7) (in-line c7 c6 c5)
    (in-line d5 e5 f5) (in-line f5 e5 d5) (in-line d5 d6 d7) (in-line d7 d6 d5) (in-line e5 f5 g5)
    (in-line g5 f5 e5) (in-line e5 e6 e7) (in-line e7 e6 e5) (in-line f5 g5 h5) (in-line h5 g5 f5)
    (in-line f5 f6 f7) (in-line f7 f6 f5) (in-line g5 h5 i5) (in-line i5 h5 g5) (in-line g5 g6 g7)
    (in-line g7 g6 g5) (in-line h5 h6 h7) (in-line h7 h6 h5) (in-line i5 i6 i7) (in-line i7 i6 i5)
    (in-line a6 b6 c6) (in-line c6 b6 a6) (in-line b6 c6 d6) (in-line d6 c6 b6) (in-line c6 d6 e6)
    (in-line e6 d6 c6) (in-line d6 e6 f6) (in-line f6 e6 d6) (in-line e6 f6 g6) (in-line g6 f6 e6)
    (in-line f6 g6 h6) (in-line h6 g6 f6) (in-line g6 h6 i6) (in-line i6 h6 g6) (in-line a7 b7 c7)
    (in-line c7 b7 a7) (in-line b7 c7 d7) (in-line d7 c7 b7) (in-line c7 d7 e7) (in-line e7 d7 c7)
    (in-line d7 e7 f7) (in-line f7 e7 d7) (in-line e7 f7 g7) (in-line g7 f7 e7) (in-line f7 g7 h7)
    (in-line h7 g7 f7) (in-line g7 h7 i7) (in-line i7 h7 g7))
  (:goal (and
    (full d3)
    (empty a1) (empty b1) (empty c1) (empty d1) (empty e1) (empty f1) (empty g1) (empty h1)
    (empty i1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2) (empty f2) (empty g2)
    (empty h2) (empty i2) (empty a3) (empty b3) (empty c3) (empty e3) (empty f3) (empty g3)
    (empty h3) (empty i3) (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4)
    (empty g4) (empty h4) (empty i4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5)
    (empty f5) (empty g5) (empty h5) (empty i5) (empty a6) (empty b6) (empty c6) (empty d6)
    (empty e6) (empty f6) (empty g6) (empty h6) (empty i6) (empty a7) (empty b7) (empty c7)
    (empty d7) (empty e7) (empty f7) (empty g7) (empty h7) (empty i7))))

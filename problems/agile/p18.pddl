; lattice: square
; start:
;      ..xxxxxx
;    ....xxxxxxxx
;    ...x.xxxxxxxx
;   ....xxxxxxxx
;     .xxxxxxxxx
;      xxx..xxxx
;      xxx..xxxx
;      .xx.xxxx
; goal:
;      ........
;    ............
;    .............
;   ............
;     ......x...
;      .........
;      .........
;      ........
(define (problem holes-81-pegs-60)
  (:domain peg-solitaire-strips)
  (:objects
    d1 e1 f1 g1 h1 i1 j1 k1 b2 c2 d2 e2 f2 g2 h2 i2 j2 k2 l2 m2 b3 c3 d3 e3 f3 g3 h3 i3 j3 k3 l3 m3
    n3 a4 b4 c4 d4 e4 f4 g4 h4 i4 j4 k4 l4 c5 d5 e5 f5 g5 h5 i5 j5 k5 l5 d6 e6 f6 g6 h6 i6 j6 k6 l6
    d7 e7 f7 g7 h7 i7 j7 k7 l7 d8 e8 f8 g8 h8 i8 j8 k8)
  (:init
    (full f1) (full g1) (full h1) (full i1) (full j1) (full k1) (full f2) (full g2) (full h2)
    (full i2) (full j2) (full k2) (full l2) (full m2) (full e3) (full g3) (full h3) (full i3)
    (full j3) (full k3) (full l3) (full m3) (full n3) (full e4) (full f4) (full g4) (full h4)
    (full i4) (full j4) (full k4) (full l4) (full d5) (full e5) (full f5) (full g5) (full h5)
    (full i5) (full j5) (full k5) (full l5) (full d6) (full e6) (full f6) (full i6) (full j6)
    (full k6) (full l6) (full d7) (full e7) (full f7) (full i7) (full j7) (full k7) (full l7)
    (full e8) (full f8) (full h8) (full i8) (full j8) (full k8)
    (empty d1) (empty e1) (empty b2) (empty c2) (empty d2) (empty e2) (empty b3) (empty c3)
    (empty d3) (empty f3) (empty a4) (empty b4) (empty c4) (empty d4) (empty c5) (empty g6)
    (empty h6) (empty g7) (empty h7) (empty d8) (empty g8)
    (transition d1 e1 f1) (transition d1 d2 d3) (transition e1 f1 g1) (transition e1 e2 e3)
    (transition f1 g1 h1) (transition f1 f2 f3) (transition g1 h1 i1) (transition g1 g2 g3)
    (transition h1 i1 j1) (transition h1 h2 h3) (transition i1 j1 k1) (transition i1 i2 i3)
    (transition j1 j2 j3) (transition k1 k2 k3) (transition b2 c2 d2) (transition b2 b3 b4)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 e2 f2) (transition d2 d3 d4)
    (transition e2 f2 g2) (transition e2 e3 e4) (transition f2 g2 h2) (transition f2 f3 f4)
    (transition g2 h2 i2) (transition g2 g3 g4) (transition h2 i2 j2) (transition h2 h3 h4)
    (transition i2 j2 k2) (transition i2 i3 i4) (transition j2 k2 l2) (transition j2 j3 j4)
    (transition k2 l2 m2) (transition k2 k3 k4) (transition l2 l3 l4) (transition b3 c3 d3)
    (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 e3 f3) (transition d3 d4 d5)
    (transition e3 f3 g3) (transition e3 e4 e5) (transition f3 g3 h3) (transition f3 f4 f5)
    (transition g3 h3 i3) (transition g3 g4 g5) (transition h3 i3 j3) (transition h3 h4 h5)
    (transition i3 j3 k3) (transition i3 i4 i5) (transition j3 k3 l3) (transition j3 j4 j5)
    (transition k3 l3 m3) (transition k3 k4 k5) (transition l3 m3 n3) (transition l3 l4 l5)
    (transition a4 b4 c4) (transition b4 c4 d4) (transition c4 d4 e4) (transition d4 e4 f4)
    (transition d4 d5 d6) (transition e4 f4 g4) (transition e4 e5 e6) (transition f4 g4 h4)
    (transition f4 f5 f6) (transition g4 h4 i4) (transition g4 g5 g6) (transition h4 i4 j4)
    (transition h4 h5 h6) (transition i4 j4 k4) (transition i4 i5 i6) (transition j4 k4 l4)
    (transition j4 j5 j6) (transition k4 k5 k6) (transition l4 l5 l6) (transition c5 d5 e5)
    (transition d5 e5 f5) (transition d5 d6 d7) (transition e5 f5 g5) (transition e5 e6 e7)
    (transition f5 g5 h5) (transition f5 f6 f7) (transition g5 h5 i5) (transition g5 g6 g7)
    (transition h5 i5 j5) (transition h5 h6 h7) (transition i5 j5 k5) (transition i5 i6 i7)
    (transition j5 k5 l5) (transition j5 j6 j7) (transition k5 k6 k7) (transition l5 l6 l7)
    (transition d6 e6 f6) (transition d6 d7 d8) (transition e6 f6 g6) (transition e6 e7 e8)
    (transition f6 g6 h6) (transition f6 f7 f8) (transition g6 h6 i6) (transition g6 g7 g8)
    (transition h6 i6 j6) (transition h6 h7 h8) (transition i6 j6 k6) (transition i6 i7 i8)
    (transition j6 k6 l6) (transition j6 j7 j8) (transition k6 k7 k8) (transition d7 e7 f7)
    (transition e7 f7 g7) (transition f7 g7 h7) (transition g7 h7 i7) (transition h7 i7 j7)
    (transition i7 j7 k7) (transition j7 k7 l7) (transition d8 e8 f8) (transition e8 f8 g8)
    (transition f8 g8 h8) (transition g8 h8 i8) (transition h8 i8 j8) (transition i8 j8 k8))
  (:goal (and
    (full i5)
    (empty d1) (empty e1) (empty f1) (empty g1) (empty h1) (empty i1) (empty j1) (empty k1)
    (empty b2) (empty c2) (empty d2) (empty e2) (empty f2) (empty g2) (empty h2) (empty i2)
    (empty j2) (empty k2) (empty l2) (empty m2) (empty b3) (empty c3) (empty d3) (empty e3)
    (empty f3) (empty g3) (empty h3) (empty i3) (empty j3) (empty k3) (empty l3) (empty m3)
    (empty n3) (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4) (empty g4)
    (empty h4) (empty i4) (empty j4) (empty k4) (empty l4) (empty c5) (empty d5) (empty e5)
    (empty f5) (empty g5) (empty h5) (empty j5) (empty k5) (empty l5) (empty d6) (empty e6)
    (empty f6) (empty g6) (empty h6) (empty i6) (empty j6) (empty k6) (empty l6) (empty d7)
    (empty e7) (empty f7) (empty g7) (empty h7) (empty i7) (empty j7) (empty k7) (empty l7)
    (empty d8) (empty e8) (empty f8) (empty g8) (empty h8) (empty i8) (empty j8) (empty k8))))

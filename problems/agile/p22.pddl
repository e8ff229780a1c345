; lattice: square
; start:
;   xx.xxxxxx.xxx
;   xxxxxxxxxxxxx
;   xxxxxxxxxxxxx
;   xxxxxxxxxxxxx
;   x..xxxxxxxxxx
;   ....xxxxxxxxx
;   ....xxxxxx.xx
;   ....xxxxxxxxx
;   ....xxx.xxxxx
;   ..xx.xxxxxxxx
;   ..xxxxxxxxxxx
; goal:
;   .............
;   .............
;   .............
;   .....x.......
;   .............
;   .............
;   .............
;   .............
;   .............
;   .............
;   .............
(define (problem holes-143-pegs-116)
  (:domain peg-solitaire-strips)
  (:objects
    a1 b1 c1 d1 e1 f1 g1 h1 i1 j1 k1 l1 m1 a2 b2 c2 d2 e2 f2 g2 h2 i2 j2 k2 l2 m2 a3 b3 c3 d3 e3 f3
    g3 h3 i3 j3 k3 l3 m3 a4 b4 c4 d4 e4 f4 g4 h4 i4 j4 k4 l4 m4 a5 b5 c5 d5 e5 f5 g5 h5 i5 j5 k5 l5
    m5 a6 b6 c6 d6 e6 f6 g6 h6 i6 j6 k6 l6 m6 a7 b7 c7 d7 e7 f7 g7 h7 i7 j7 k7 l7 m7 a8 b8 c8 d8 e8
    f8 g8 h8 i8 j8 k8 l8 m8 a9 b9 c9 d9 e9 f9 g9 h9 i9 j9 k9 l9 m9 a10 b10 c10 d10 e10 f10 g10 h10
    i10 j10 k10 l10 m10 a11 b11 c11 d11 e11 f11 g11 h11 i11 j11 k11 l11 m11)
  (:init
    (full a1) (full b1) (full d1) (full e1) (full f1) (full g1) (full h1) (full i1) (full k1)
    (full l1) (full m1) (full a2) (full b2) (full c2) (full d2) (full e2) (full f2) (full g2)
    (full h2) (full i2) (full j2) (full k2) (full l2) (full m2) (full a3) (full b3) (full c3)
    (full d3) (full e3) (full f3) (full g3) (full h3) (full i3) (full j3) (full k3) (full l3)
    (full m3) (full a4) (full b4) (full c4) (full d4) (full e4) (full f4) (full g4) (full h4)
    (full i4) (full j4) (full k4) (full l4) (full m4) (full a5) (full d5) (full e5) (full f5)
    (full g5) (full h5) (full i5) (full j5) (full k5) (full l5) (full m5) (full e6) (full f6)
    (full g6) (full h6) (full i6) (full j6) (full k6) (full l6) (full m6) (full e7) (full f7)
    (full g7) (full h7) (full i7) (full j7) (full l7) (full m7) (full e8) (full f8) (full g8)
    (full h8) (full i8) (full j8) (full k8) (full l8) (full m8) (full e9) (full f9) (full g9)
    (full i9) (full j9) (full k9) (full l9) (full m9) (full c10) (full d10) (full f10) (full g10)
    (full h10) (full i10) (full j10) (full k10) (full l10) (full m10) (full c11) (full d11)
    (full e11) (full f11) (full g11) (full h11) (full i11) (full j11) (full k11) (full l11)
    (full m11)
    (empty c1) (empty j1) (empty b5) (empty c5) (empty a6) (empty b6) (empty c6) (empty d6)
    (empty a7) (empty b7) (empty c7) (empty d7) (empty k7) (empty a8) (empty b8) (empty c8)
    (empty d8) (empty a9) (empty b9) (empty c9) (empty d9) (empty h9) (empty a10) (empty b10)
    (empty e10) (empty a11) (empty b11)
    (transition a1 b1 c1) (transition a1 a2 a3) (transition b1 c1 d1) (transition b1 b2 b3)
    (transition c1 d1 e1) (transition c1 c2 c3) (transition d1 e1 f1) (transition d1 d2 d3)
    (transition e1 f1 g1) (transition e1 e2 e3) (transition f1 g1 h1) (transition f1 f2 f3)
    (transition g1 h1 i1) (transition g1 g2 g3) (transition h1 i1 j1) (transition h1 h2 h3)
    (transition i1 j1 k1) (transition i1 i2 i3) (transition j1 k1 l1) (transition j1 j2 j3)
    (transition k1 l1 m1) (transition k1 k2 k3) (transition l1 l2 l3) (transition m1 m2 m3)
    (transition a2 b2 c2) (transition a2 a3 a4) (transition b2 c2 d2) (transition b2 b3 b4)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 e2 f2) (transition d2 d3 d4)
    (transition e2 f2 g2) (transition e2 e3 e4) (transition f2 g2 h2) (transition f2 f3 f4)
    (transition g2 h2 i2) (transition g2 g3 g4) (transition h2 i2 j2) (transition h2 h3 h4)
    (transition i2 j2 k2) (transition i2 i3 i4) (transition j2 k2 l2) (transition j2 j3 j4)
    (transition k2 l2 m2) (transition k2 k3 k4) (transition l2 l3 l4) (transition m2 m3 m4)
    (transition a3 b3 c3) (transition a3 a4 a5) (transition b3 c3 d3) (transition b3 b4 b5)
    (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 e3 f3) (transition d3 d4 d5)
    (transition e3 f3 g3) (transition e3 e4 e5) (transition f3 g3 h3) (transition f3 f4 f5)
    (transition g3 h3 i3) (transition g3 g4 g5) (transition h3 i3 j3) (transition h3 h4 h5)
    (transition i3 j3 k3) (transition i3 i4 i5) (transition j3 k3 l3) (transition j3 j4 j5)
    (transition k3 l3 m3) (transition k3 k4 k5) (transition l3 l4 l5) (transition m3 m4 m5)
    (transition a4 b4 c4) (transition a4 a5 a6) (transition b4 c4 d4) (transition b4 b5 b6)
    (transition c4 d4 e4) (transition c4 c5 c6) (transition d4 e4 f4) (transition d4 d5 d6)
    (transition e4 f4 g4) (transition e4 e5 e6) (transition f4 g4 h4) (transition f4 f5 f6)
    (transition g4 h4 i4) (transition g4 g5 g6) (transition h4 i4 j4) (transition h4 h5 h6)
    (transition i4 j4 k4) (transition i4 i5 i6) (transition j4 k4 l4) (transition j4 j5 j6)
    (transition k4 l4 m4) (transition k4 k5 k6) (transition l4 l5 l6) (transition m4 m5 m6)
    (transition a5 b5 c5) (transition a5 a6 a7) (transition b5 c5 d5) (transition b5 b6 b7)
    (transition c5 d5 e5) (transition c5 c6 c7) (transition d5 e5 f5) (transition d5 d6 d7)
    (transition e5 f5 g5) (transition e5 e6 e7) (transition f5 g5 h5) (transition f5 f6 f7)
    (transition g5 h5 i5) (transition g5 g6 g7) (transition h5 i5 j5) (transition h5 h6 h7)
    (transition i5 j5 k5) (transition i5 i6 i7) (transition j5 k5 l5) (transition j5 j6 j7)
    (transition k5 l5 m5) (transition k5 k6 k7) (transition l5 l6 l7) (transition m5 m6 m7)
    (transition a6 b6 c6) (transition a6 a7 a8) (transition b6 c6 d6) (transition b6 b7 b8)
    (transition c6 d6 e6) (transition c6 c7 c8) (transition d6 e6 f6) (transition d6 d7 d8)
    (transition e6 f6 g6) (transition e6 e7 e8) (transition f6 g6 h6) (transition f6 f7 f8)
    (transition g6 h6 i6) (transition g6 g7 g8) (transition h6 i6 j6) (transition h6 h7 h8)
    (transition i6 j6 k6) (transition i6 i7 i8) (transition j6 k6 l6) (transition j6 j7 j8)
    (transition k6 l6 m6) (transition k6 k7 k8) (transition l6 l7 l8) (transition m6 m7 m8)
    (transition a7 b7 c7) (transition a7 a8 a9) (transition b7 c7 d7) (transition b7 b8 b9)
    (transition c7 d7 e7) (transition c7 c8 c9) (transition d7 e7 f7) (transition d7 d8 d9)
    (transition e7 f7 g7) (transition e7 e8 e9) (transition f7 g7 h7) (transition f7 f8 f9)
    (transition g7 h7 i7) (transition g7 g8 g9) (transition h7 i7 j7) (transition h7 h8 h9)
    (transition i7 j7 k7) (transition i7 i8 i9) (transition j7 k7 l7) (transition j7 j8 j9)
    (transition k7 l7 m7) (transition k7 k8 k9) (transition l7 l8 l9) (transition m7 m8 m9)
    (transition a8 b8 c8) (transition a8 a9 a10) (transition b8 c8 d8) (transition b8 b9 b10)
    (transition c8 d8 e8) (transition c8 c9 c10) (transition d8 e8 f8) (transition d8 d9 d10)
    (transition e8 f8 g8) (transition e8 e9 e10) (transition f8 g8 h8) (transition f8 f9 f10)
    (transition g8 h8 i8) (transition g8 g9 g10) (transition h8 i8 j8) (transition h8 h9 h10)
    (transition i8 j8 k8) (transition i8 i9 i10) (transition j8 k8 l8) (transition j8 j9 j10)
    (transition k8 l8 m8) (transition k8 k9 k10) (transition l8 l9 l10) (transition m8 m9 m10)
    (transition a9 b9 c9) (transition a9 a10 a11) (transition b9 c9 d9) (transition b9 b10 b11)
    (transition c9 d9 e9) (transition c9 c10 c11) (transition d9 e9 f9) (transition d9 d10 d11)
    (transition e9 f9 g9) (transition e9 e10 e11) (transition f9 g9 h9) (transition f9 f10 f11)
    (transition g9 h9 i9) (transition g9 g10 g11) (transition h9 i9 j9) (transition h9 h10 h11)
    (transition i9 j9 k9) (transition i9 i10 i11) (transition j9 k9 l9) (transition j9 j10 j11)
    (transition k9 l9 m9) (transition k9 k10 k11) (transition l9 l10 l11) (transition m9 m10 m11)
    (transition a10 b10 c10) (transition b10 c10 d10) (transition c10 d10 e10)
    (transition d10 e10 f10) (transition e10 f10 g10) (transition f10 g10 h10)
    (transition g10 h10 i10) (transition h10 i10 j10) (transition i10 j10 k10)
    (transition j10 k10 l10) (transition k10 l10 m10) (transition a11 b11 c11)
    (transition b11 c11 d11) (transition c11 d11 e11) (transition d11 e11 f11)
    (transition e11 f11 g11) (transition f11 g11 h11) (transition g11 h11 i11)
    (transition h11 i11 j11) (transition i11 j11 k11) (transition j11 k11 l11)
    (transition k11 l11 m11))
  (:goal (and
    (full f4)
    (empty a1) (empty b1) (empty c1) (empty d1) (empty e1) (empty f1) (empty g1) (empty h1)
    (empty i1) (empty j1) (empty k1) (empty l1) (empty m1) (empty a2) (empty b2) (empty c2)
    (empty d2) (empty e2) (empty f2) (empty g2) (empty h2) (empty i2) (empty j2) (empty k2)
    (empty l2) (empty m2) (empty a3) (empty b3) (empty c3) (empty d3) (empty e3) (empty f3)
    (empty g3) (empty h3) (empty i3) (empty j3) (empty k3) (empty l3) (empty m3) (empty a4)
    (empty b4) (empty c4) (empty d4) (empty e4) (empty g4) (empty h4) (empty i4) (empty j4)
    (empty k4) (empty l4) (empty m4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5)
    (empty f5) (empty g5) (empty h5) (empty i5) (empty j5) (empty k5) (empty l5) (empty m5)
    (empty a6) (empty b6) (empty c6) (empty d6) (empty e6) (empty f6) (empty g6) (empty h6)
    (empty i6) (empty j6) (empty k6) (empty l6) (empty m6) (empty a7) (empty b7) (empty c7)
    (empty d7) (empty e7) (empty f7) (empty g7) (empty h7) (empty i7) (empty j7) (empty k7)
    (empty l7) (empty m7) (empty a8) (empty b8) (empty c8) (empty d8) (empty e8) (empty f8)
    (empty g8) (empty h8) (empty i8) (empty j8) (empty k8) (empty l8) (empty m8) (empty a9)
    (empty b9) (empty c9) (empty d9) (empty e9) (empty f9) (empty g9) (empty h9) (empty i9)
    (empty j9) (empty k9) (empty l9) (empty m9) (empty a10) (empty b10) (empty c10) (empty d10)
    (empty e10) (empty f10) (empty g10) (empty h10) (empty i10) (empty j10) (empty k10) (empty l10)
    (empty m10) (empty a11) (empty b11) (empty c11) (empty d11) (empty e11) (empty f11) (empty g11)
    (empty h11) (empty i11) (empty j11) (empty k11) (empty l11) (empty m11))))

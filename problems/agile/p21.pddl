; lattice: square
; start:
;           x
;         xxxx
;   .xx.xxxxxxxxxx
;    ....xxxxxxxxxx
;     ...x.xxxxxxxxx
;   .....xxxxxxxxxxx
;    x...xxxxxxx.xx.
;    .....xxxxxx....
;    x..x.xxxxxx.xx.
;    xxxxxxxxxxx.xx
;     xxxxxxxx
;        xxxxx
; goal:
;           .
;         ....
;   .......x......
;    ..............
;     ..............
;   ................
;    ...............
;    ...............
;    ...............
;    ..............
;     ........
;        .....
(define (problem holes-135-pegs-100)
  (:domain peg-solitaire-strips)
  (:objects
    i1 g2 h2 i2 j2 a3 b3 c3 d3 e3 f3 g3 h3 i3 j3 k3 l3 m3 n3 b4 c4 d4 e4 f4 g4 h4 i4 j4 k4 l4 m4 n4
    o4 c5 d5 e5 f5 g5 h5 i5 j5 k5 l5 m5 n5 o5 p5 a6 b6 c6 d6 e6 f6 g6 h6 i6 j6 k6 l6 m6 n6 o6 p6 b7
    c7 d7 e7 f7 g7 h7 i7 j7 k7 l7 m7 n7 o7 p7 b8 c8 d8 e8 f8 g8 h8 i8 j8 k8 l8 m8 n8 o8 p8 b9 c9 d9
    e9 f9 g9 h9 i9 j9 k9 l9 m9 n9 o9 p9 b10 c10 d10 e10 f10 g10 h10 i10 j10 k10 l10 m10 n10 o10 c11
    d11 e11 f11 g11 h11 i11 j11 f12 g12 h12 i12 j12)
  (:init
    (full i1) (full g2) (full h2) (full i2) (full j2) (full b3) (full c3) (full e3) (full f3)
    (full g3) (full h3) (full i3) (full j3) (full k3) (full l3) (full m3) (full n3) (full f4)
    (full g4) (full h4) (full i4) (full j4) (full k4) (full l4) (full m4) (full n4) (full o4)
    (full f5) (full h5) (full i5) (full j5) (full k5) (full l5) (full m5) (full n5) (full o5)
    (full p5) (full f6) (full g6) (full h6) (full i6) (full j6) (full k6) (full l6) (full m6)
    (full n6) (full o6) (full p6) (full b7) (full f7) (full g7) (full h7) (full i7) (full j7)
    (full k7) (full l7) (full n7) (full o7) (full g8) (full h8) (full i8) (full j8) (full k8)
    (full l8) (full b9) (full e9) (full g9) (full h9) (full i9) (full j9) (full k9) (full l9)
    (full n9) (full o9) (full b10) (full c10) (full d10) (full e10) (full f10) (full g10) (full h10)
    (full i10) (full j10) (full k10) (full l10) (full n10) (full o10) (full c11) (full d11)
    (full e11) (full f11) (full g11) (full h11) (full i11) (full j11) (full f12) (full g12)
    (full h12) (full i12) (full j12)
    (empty a3) (empty d3) (empty b4) (empty c4) (empty d4) (empty e4) (empty c5) (empty d5)
    (empty e5) (empty g5) (empty a6) (empty b6) (empty c6) (empty d6) (empty e6) (empty c7)
    (empty d7) (empty e7) (empty m7) (empty p7) (empty b8) (empty c8) (empty d8) (empty e8)
    (empty f8) (empty m8) (empty n8) (empty o8) (empty p8) (empty c9) (empty d9) (empty f9)
    (empty m9) (empty p9) (empty m10)
    (transition i1 i2 i3) (transition g2 h2 i2) (transition g2 g3 g4) (transition h2 i2 j2)
    (transition h2 h3 h4) (transition i2 i3 i4) (transition j2 j3 j4) (transition a3 b3 c3)
    (transition b3 c3 d3) (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 e3 f3)
    (transition d3 d4 d5) (transition e3 f3 g3) (transition e3 e4 e5) (transition f3 g3 h3)
    (transition f3 f4 f5) (transition g3 h3 i3) (transition g3 g4 g5) (transition h3 i3 j3)
    (transition h3 h4 h5) (transition i3 j3 k3) (transition i3 i4 i5) (transition j3 k3 l3)
    (transition j3 j4 j5) (transition k3 l3 m3) (transition k3 k4 k5) (transition l3 m3 n3)
    (transition l3 l4 l5) (transition m3 m4 m5) (transition n3 n4 n5) (transition b4 c4 d4)
    (transition c4 d4 e4) (transition c4 c5 c6) (transition d4 e4 f4) (transition d4 d5 d6)
    (transition e4 f4 g4) (transition e4 e5 e6) (transition f4 g4 h4) (transition f4 f5 f6)
    (transition g4 h4 i4) (transition g4 g5 g6) (transition h4 i4 j4) (transition h4 h5 h6)
    (transition i4 j4 k4) (transition i4 i5 i6) (transition j4 k4 l4) (transition j4 j5 j6)
    (transition k4 l4 m4) (transition k4 k5 k6) (transition l4 m4 n4) (transition l4 l5 l6)
    (transition m4 n4 o4) (transition m4 m5 m6) (transition n4 n5 n6) (transition o4 o5 o6)
    (transition c5 d5 e5) (transition c5 c6 c7) (transition d5 e5 f5) (transition d5 d6 d7)
    (transition e5 f5 g5) (transition e5 e6 e7) (transition f5 g5 h5) (transition f5 f6 f7)
    (transition g5 h5 i5) (transition g5 g6 g7) (transition h5 i5 j5) (transition h5 h6 h7)
    (transition i5 j5 k5) (transition i5 i6 i7) (transition j5 k5 l5) (transition j5 j6 j7)
    (transition k5 l5 m5) (transition k5 k6 k7) (transition l5 m5 n5) (transition l5 l6 l7)
    (transition m5 n5 o5) (transition m5 m6 m7) (transition n5 o5 p5) (transition n5 n6 n7)
    (transition o5 o6 o7) (transition p5 p6 p7) (transition a6 b6 c6) (transition b6 c6 d6)
    (transition b6 b7 b8) (transition c6 d6 e6) (transition c6 c7 c8) (transition d6 e6 f6)
    (transition d6 d7 d8) (transition e6 f6 g6) (transition e6 e7 e8) (transition f6 g6 h6)
    (transition f6 f7 f8) (transition g6 h6 i6) (transition g6 g7 g8) (transition h6 i6 j6)
    (transition h6 h7 h8) (transition i6 j6 k6) (transition i6 i7 i8) (transition j6 k6 l6)
    (transition j6 j7 j8) (transition k6 l6 m6) (transition k6 k7 k8) (transition l6 m6 n6)
    (transition l6 l7 l8) (transition m6 n6 o6) (transition m6 m7 m8) (transition n6 o6 p6)
    (transition n6 n7 n8) (transition o6 o7 o8) (transition p6 p7 p8) (transition b7 c7 d7)
    (transition b7 b8 b9) (transition c7 d7 e7) (transition c7 c8 c9) (transition d7 e7 f7)
    (transition d7 d8 d9) (transition e7 f7 g7) (transition e7 e8 e9) (transition f7 g7 h7)
    (transition f7 f8 f9) (transition g7 h7 i7) (transition g7 g8 g9) (transition h7 i7 j7)
    (transition h7 h8 h9) (transition i7 j7 k7) (transition i7 i8 i9) (transition j7 k7 l7)
    (transition j7 j8 j9) (transition k7 l7 m7) (transition k7 k8 k9) (transition l7 m7 n7)
    (transition l7 l8 l9) (transition m7 n7 o7) (transition m7 m8 m9) (transition n7 o7 p7)
    (transition n7 n8 n9) (transition o7 o8 o9) (transition p7 p8 p9) (transition b8 c8 d8)
    (transition b8 b9 b10) (transition c8 d8 e8) (transition c8 c9 c10) (transition d8 e8 f8)
    (transition d8 d9 d10) (transition e8 f8 g8) (transition e8 e9 e10) (transition f8 g8 h8)
    (transition f8 f9 f10) (transition g8 h8 i8) (transition g8 g9 g10) (transition h8 i8 j8)
    (transition h8 h9 h10) (transition i8 j8 k8) (transition i8 i9 i10) (transition j8 k8 l8)
    (transition j8 j9 j10) (transition k8 l8 m8) (transition k8 k9 k10) (transition l8 m8 n8)
    (transition l8 l9 l10) (transition m8 n8 o8) (transition m8 m9 m10) (transition n8 o8 p8)
    (transition n8 n9 n10) (transition o8 o9 o10) (transition b9 c9 d9) (transition c9 d9 e9)
    (transition c9 c10 c11) (transition d9 e9 f9) (transition d9 d10 d11) (transition e9 f9 g9)
    (transition e9 e10 e11) (transition f9 g9 h9) (transition f9 f10 f11) (transition g9 h9 i9)
    (transition g9 g10 g11) (transition h9 i9 j9) (transition h9 h10 h11) (transition i9 j9 k9)
    (transition i9 i10 i11) (transition j9 k9 l9) (transition j9 j10 j11) (transition k9 l9 m9)
    (transition l9 m9 n9) (transition m9 n9 o9) (transition n9 o9 p9) (transition b10 c10 d10)
    (transition c10 d10 e10) (transition d10 e10 f10) (transition e10 f10 g10)
    (transition f10 g10 h10) (transition f10 f11 f12) (transition g10 h10 i10)
    (transition g10 g11 g12) (transition h10 i10 j10) (transition h10 h11 h12)
    (transition i10 j10 k10) (transition i10 i11 i12) (transition j10 k10 l10)
    (transition j10 j11 j12) (transition k10 l10 m10) (transition l10 m10 n10)
    (transition m10 n10 o10) (transition c11 d11 e11) (transition d11 e11 f11)
    (transition e11 f11 g11) (transition f11 g11 h11) (transition g11 h11 i11)
    (transition h11 i11 j11) (transition f12 g12 h12) (transition g12 h12 i12)
    (transition h12 i12 j12))
  (:goal (and
    (full h3)
    (empty i1) (empty g2) (empty h2) (empty i2) (empty j2) (empty a3) (empty b3) (empty c3)
    (empty d3) (empty e3) (empty f3) (empty g3) (empty i3) (empty j3) (empty k3) (empty l3)
    (empty m3) (empty n3) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4) (empty g4)
    (empty h4) (empty i4) (empty j4) (empty k4) (empty l4) (empty m4) (empty n4) (empty o4)
    (empty c5) (empty d5) (empty e5) (empty f5) (empty g5) (empty h5) (empty i5) (empty j5)
    (empty k5) (empty l5) (empty m5) (empty n5) (empty o5) (empty p5) (empty a6) (empty b6)
    (empty c6) (empty d6) (empty e6) (empty f6) (empty g6) (empty h6) (empty i6) (empty j6)
    (empty k6) (empty l6) (empty m6) (empty n6) (empty o6) (empty p6) (empty b7) (empty c7)
    (empty d7) (empty e7) (empty f7) (empty g7) (empty h7) (empty i7) (empty j7) (empty k7)
    (empty l7) (empty m7) (empty n7) (empty o7) (empty p7) (empty b8) (empty c8) (empty d8)
    (empty e8) (empty f8) (empty g8) (empty h8) (empty i8) (empty j8) (empty k8) (empty l8)
    (empty m8) (empty n8) (empty o8) (empty p8) (empty b9) (empty c9) (empty d9) (empty e9)
    (empty f9) (empty g9) (empty h9) (empty i9) (empty j9) (empty k9) (empty l9) (empty m9)
    (empty n9) (empty o9) (empty p9) (empty b10) (empty c10) (empty d10) (empty e10) (empty f10)
    (empty g10) (empty h10) (empty i10) (empty j10) (empty k10) (empty l10) (empty m10) (empty n10)
    (empty o10) (empty c11) (empty d11) (empty e11) (empty f11) (empty g11) (empty h11) (empty i11)
    (empty j11) (empty f12) (empty g12) (empty h12) (empty i12) (empty j12))))

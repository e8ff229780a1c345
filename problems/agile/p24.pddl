; lattice: square
; start:
;     xxxx.xx
;     xxxxxxxx.
;     xxxxxxxx.....
;     .xxx...........
;     xxxx........xx
;     xxxxx.......xx
;     xxxxxx...xxxxxx
;     xxxxxxxxxxxxxxx
;    xxxxxxxxxx.xxxxxx
;   xx.xxxxxxxxxxxxxxx
;     xxxxxxxxx.xxxxx
;     .xxxxxxxxxxxxxx
;     xxxxxxxxxx.....
;     xxxxxxxxxxx...
;           xxxxx..
;                ..
; goal:
;     .......
;     .........
;     .............
;     ...............
;     ..............
;     ...x..........
;     ...............
;     ...............
;    .................
;   ..................
;     ...............
;     ...............
;     ...............
;     ..............
;           .......
;                ..
(define (problem holes-205-pegs-152)
  (:domain peg-solitaire-strips)
  (:objects
    c1 d1 e1 f1 g1 h1 i1 c2 d2 e2 f2 g2 h2 i2 j2 k2 c3 d3 e3 f3 g3 h3 i3 j3 k3 l3 m3 n3 o3 c4 d4 e4
    f4 g4 h4 i4 j4 k4 l4 m4 n4 o4 p4 q4 c5 d5 e5 f5 g5 h5 i5 j5 k5 l5 m5 n5 o5 p5 c6 d6 e6 f6 g6 h6
    i6 j6 k6 l6 m6 n6 o6 p6 c7 d7 e7 f7 g7 h7 i7 j7 k7 l7 m7 n7 o7 p7 q7 c8 d8 e8 f8 g8 h8 i8 j8 k8
    l8 m8 n8 o8 p8 q8 b9 c9 d9 e9 f9 g9 h9 i9 j9 k9 l9 m9 n9 o9 p9 q9 r9 a10 b10 c10 d10 e10 f10 g10
    h10 i10 j10 k10 l10 m10 n10 o10 p10 q10 r10 c11 d11 e11 f11 g11 h11 i11 j11 k11 l11 m11 n11 o11
    p11 q11 c12 d12 e12 f12 g12 h12 i12 j12 k12 l12 m12 n12 o12 p12 q12 c13 d13 e13 f13 g13 h13 i13
    j13 k13 l13 m13 n13 o13 p13 q13 c14 d14 e14 f14 g14 h14 i14 j14 k14 l14 m14 n14 o14 p14 i15 j15
    k15 l15 m15 n15 o15 n16 o16)
  (:init
    (full c1) (full d1) (full e1) (full f1) (full h1) (full i1) (full c2) (full d2) (full e2)
    (full f2) (full g2) (full h2) (full i2) (full j2) (full c3) (full d3) (full e3) (full f3)
    (full g3) (full h3) (full i3) (full j3) (full d4) (full e4) (full f4) (full c5) (full d5)
    (full e5) (full f5) (full o5) (full p5) (full c6) (full d6) (full e6) (full f6) (full g6)
    (full o6) (full p6) (full c7) (full d7) (full e7) (full f7) (full g7) (full h7) (full l7)
    (full m7) (full n7) (full o7) (full p7) (full q7) (full c8) (full d8) (full e8) (full f8)
    (full g8) (full h8) (full i8) (full j8) (full k8) (full l8) (full m8) (full n8) (full o8)
    (full p8) (full q8) (full b9) (full c9) (full d9) (full e9) (full f9) (full g9) (full h9)
    (full i9) (full j9) (full k9) (full m9) (full n9) (full o9) (full p9) (full q9) (full r9)
    (full a10) (full b10) (full d10) (full e10) (full f10) (full g10) (full h10) (full i10)
    (full j10) (full k10) (full l10) (full m10) (full n10) (full o10) (full p10) (full q10)
    (full r10) (full c11) (full d11) (full e11) (full f11) (full g11) (full h11) (full i11)
    (full j11) (full k11) (full m11) (full n11) (full o11) (full p11) (full q11) (full d12)
    (full e12) (full f12) (full g12) (full h12) (full i12) (full j12) (full k12) (full l12)
    (full m12) (full n12) (full o12) (full p12) (full q12) (full c13) (full d13) (full e13)
    (full f13) (full g13) (full h13) (full i13) (full j13) (full k13) (full l13) (full c14)
    (full d14) (full e14) (full f14) (full g14) (full h14) (full i14) (full j14) (full k14)
    (full l14) (full m14) (full i15) (full j15) (full k15) (full l15) (full m15)
    (empty g1) (empty k2) (empty k3) (empty l3) (empty m3) (empty n3) (empty o3) (empty c4)
    (empty g4) (empty h4) (empty i4) (empty j4) (empty k4) (empty l4) (empty m4) (empty n4)
    (empty o4) (empty p4) (empty q4) (empty g5) (empty h5) (empty i5) (empty j5) (empty k5)
    (empty l5) (empty m5) (empty n5) (empty h6) (empty i6) (empty j6) (empty k6) (empty l6)
    (empty m6) (empty n6) (empty i7) (empty j7) (empty k7) (empty l9) (empty c10) (empty l11)
    (empty c12) (empty m13) (empty n13) (empty o13) (empty p13) (empty q13) (empty n14) (empty o14)
    (empty p14) (empty n15) (empty o15) (empty n16) (empty o16)
    (transition c1 d1 e1) (transition c1 c2 c3) (transition d1 e1 f1) (transition d1 d2 d3)
    (transition e1 f1 g1) (transition e1 e2 e3) (transition f1 g1 h1) (transition f1 f2 f3)
    (transition g1 h1 i1) (transition g1 g2 g3) (transition h1 h2 h3) (transition i1 i2 i3)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 e2 f2) (transition d2 d3 d4)
    (transition e2 f2 g2) (transition e2 e3 e4) (transition f2 g2 h2) (transition f2 f3 f4)
    (transition g2 h2 i2) (transition g2 g3 g4) (transition h2 i2 j2) (transition h2 h3 h4)
    (transition i2 j2 k2) (transition i2 i3 i4) (transition j2 j3 j4) (transition k2 k3 k4)
    (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 e3 f3) (transition d3 d4 d5)
    (transition e3 f3 g3) (transition e3 e4 e5) (transition f3 g3 h3) (transition f3 f4 f5)
    (transition g3 h3 i3) (transition g3 g4 g5) (transition h3 i3 j3) (transition h3 h4 h5)
    (transition i3 j3 k3) (transition i3 i4 i5) (transition j3 k3 l3) (transition j3 j4 j5)
    (transition k3 l3 m3) (transition k3 k4 k5) (transition l3 m3 n3) (transition l3 l4 l5)
    (transition m3 n3 o3) (transition m3 m4 m5) (transition n3 n4 n5) (transition o3 o4 o5)
    (transition c4 d4 e4) (transition c4 c5 c6) (transition d4 e4 f4) (transition d4 d5 d6)
    (transition e4 f4 g4) (transition e4 e5 e6) (transition f4 g4 h4) (transition f4 f5 f6)
    (transition g4 h4 i4) (transition g4 g5 g6) (transition h4 i4 j4) (transition h4 h5 h6)
    (transition i4 j4 k4) (transition i4 i5 i6) (transition j4 k4 l4) (transition j4 j5 j6)
    (transition k4 l4 m4) (transition k4 k5 k6) (transition l4 m4 n4) (transition l4 l5 l6)
    (transition m4 n4 o4) (transition m4 m5 m6) (transition n4 o4 p4) (transition n4 n5 n6)
    (transition o4 p4 q4) (transition o4 o5 o6) (transition p4 p5 p6) (transition c5 d5 e5)
    (transition c5 c6 c7) (transition d5 e5 f5) (transition d5 d6 d7) (transition e5 f5 g5)
    (transition e5 e6 e7) (transition f5 g5 h5) (transition f5 f6 f7) (transition g5 h5 i5)
    (transition g5 g6 g7) (transition h5 i5 j5) (transition h5 h6 h7) (transition i5 j5 k5)
    (transition i5 i6 i7) (transition j5 k5 l5) (transition j5 j6 j7) (transition k5 l5 m5)
    (transition k5 k6 k7) (transition l5 m5 n5) (transition l5 l6 l7) (transition m5 n5 o5)
    (transition m5 m6 m7) (transition n5 o5 p5) (transition n5 n6 n7) (transition o5 o6 o7)
    (transition p5 p6 p7) (transition c6 d6 e6) (transition c6 c7 c8) (transition d6 e6 f6)
    (transition d6 d7 d8) (transition e6 f6 g6) (transition e6 e7 e8) (transition f6 g6 h6)
    (transition f6 f7 f8) (transition g6 h6 i6) (transition g6 g7 g8) (transition h6 i6 j6)
    (transition h6 h7 h8) (transition i6 j6 k6) (transition i6 i7 i8) (transition j6 k6 l6)
    (transition j6 j7 j8) (transition k6 l6 m6) (transition k6 k7 k8) (transition l6 m6 n6)
    (transition l6 l7 l8) (transition m6 n6 o6) (transition m6 m7 m8) (transition n6 o6 p6)
    (transition n6 n7 n8) (transition o6 o7 o8) (transition p6 p7 p8) (transition c7 d7 e7)
    (transition c7 c8 c9) (transition d7 e7 f7) (transition d7 d8 d9) (transition e7 f7 g7)
    (transition e7 e8 e9) (transition f7 g7 h7) (transition f7 f8 f9) (transition g7 h7 i7)
    (transition g7 g8 g9) (transition h7 i7 j7) (transition h7 h8 h9) (transition i7 j7 k7)
    (transition i7 i8 i9) (transition j7 k7 l7) (transition j7 j8 j9) (transition k7 l7 m7)
    (transition k7 k8 k9) (transition l7 m7 n7) (transition l7 l8 l9) (transition m7 n7 o7)
    (transition m7 m8 m9) (transition n7 o7 p7) (transition n7 n8 n9) (transition o7 p7 q7)
    (transition o7 o8 o9) (transition p7 p8 p9) (transition q7 q8 q9) (transition c8 d8 e8)
    (transition c8 c9 c10) (transition d8 e8 f8) (transition d8 d9 d10) (transition e8 f8 g8)
    (transition e8 e9 e10) (transition f8 g8 h8) (transition f8 f9 f10) (transition g8 h8 i8)
    (transition g8 g9 g10) (transition h8 i8 j8) (transition h8 h9 h10) (transition i8 j8 k8)
    (transition i8 i9 i10) (transition j8 k8 l8) (transition j8 j9 j10) (transition k8 l8 m8)
    (transition k8 k9 k10) (transition l8 m8 n8) (transition l8 l9 l10) (transition m8 n8 o8)
    (transition m8 m9 m10) (transition n8 o8 p8) (transition n8 n9 n10) (transition o8 p8 q8)
    (transition o8 o9 o10) (transition p8 p9 p10) (transition q8 q9 q10) (transition b9 c9 d9)
    (transition c9 d9 e9) (transition c9 c10 c11) (transition d9 e9 f9) (transition d9 d10 d11)
    (transition e9 f9 g9) (transition e9 e10 e11) (transition f9 g9 h9) (transition f9 f10 f11)
    (transition g9 h9 i9) (transition g9 g10 g11) (transition h9 i9 j9) (transition h9 h10 h11)
    (transition i9 j9 k9) (transition i9 i10 i11) (transition j9 k9 l9) (transition j9 j10 j11)
    (transition k9 l9 m9) (transition k9 k10 k11) (transition l9 m9 n9) (transition l9 l10 l11)
    (transition m9 n9 o9) (transition m9 m10 m11) (transition n9 o9 p9) (transition n9 n10 n11)
    (transition o9 p9 q9) (transition o9 o10 o11) (transition p9 q9 r9) (transition p9 p10 p11)
    (transition q9 q10 q11) (transition a10 b10 c10) (transition b10 c10 d10)
    (transition c10 d10 e10) (transition c10 c11 c12) (transition d10 e10 f10)
    (transition d10 d11 d12) (transition e10 f10 g10) (transition e10 e11 e12)
    (transition f10 g10 h10) (transition f10 f11 f12) (transition g10 h10 i10)
    (transition g10 g11 g12) (transition h10 i10 j10) (transition h10 h11 h12)
    (transition i10 j10 k10) (transition i10 i11 i12) (transition j10 k10 l10)
    (transition j10 j11 j12) (transition k10 l10 m10) (transition k10 k11 k12)
    (transition l10 m10 n10) (transition l10 l11 l12) (transition m10 n10 o10)
    (transition m10 m11 m12) (transition n10 o10 p10) (transition n10 n11 n12)
    (transition o10 p10 q10) (transition o10 o11 o12) (transition p10 q10 r10)
    (transition p10 p11 p12) (transition q10 q11 q12) (transition c11 d11 e11)
    (transition c11 c12 c13) (transition d11 e11 f11) (transition d11 d12 d13)
    (transition e11 f11 g11) (transition e11 e12 e13) (transition f11 g11 h11)
    (transition f11 f12 f13) (transition g11 h11 i11) (transition g11 g12 g13)
    (transition h11 i11 j11) (transition h11 h12 h13) (transition i11 j11 k11)
    (transition i11 i12 i13) (transition j11 k11 l11) (transition j11 j12 j13)
    (transition k11 l11 m11) (transition k11 k12 k13) (transition l11 m11 n11)
    (transition l11 l12 l13) (transition m11 n11 o11) (transition m11 m12 m13)
    (transition n11 o11 p11) (transition n11 n12 n13) (transition o11 p11 q11)
    (transition o11 o12 o13) (transition p11 p12 p13) (transition q11 q12 q13)
    (transition c12 d12 e12) (transition c12 c13 c14) (transition d12 e12 f12)
    (transition d12 d13 d14) (transition e12 f12 g12) (transition e12 e13 e14)
    (transition f12 g12 h12) (transition f12 f13 f14) (transition g12 h12 i12)
    (transition g12 g13 g14) (transition h12 i12 j12) (transition h12 h13 h14)
    (transition i12 j12 k12) (transition i12 i13 i14) (transition j12 k12 l12)
    (transition j12 j13 j14) (transition k12 l12 m12) (transition k12 k13 k14)
    (transition l12 m12 n12) (transition l12 l13 l14) (transition m12 n12 o12)
    (transition m12 m13 m14) (transition n12 o12 p12) (transition n12 n13 n14)
    (transition o12 p12 q12) (transition o12 o13 o14) (transition p12 p13 p14)
    (transition c13 d13 e13) (transition d13 e13 f13) (transition e13 f13 g13)
    (transition f13 g13 h13) (transition g13 h13 i13) (transition h13 i13 j13)
    (transition i13 j13 k13) (transition i13 i14 i15) (transition j13 k13 l13)
    (transition j13 j14 j15) (transition k13 l13 m13) (transition k13 k14 k15)
    (transition l13 m13 n13) (transition l13 l14 l15) (transition m13 n13 o13)
    (transition m13 m14 m15) (transition n13 o13 p13) (transition n13 n14 n15)
    (transition o13 p13 q13) (transition o13 o14 o15) (transition c14 d14 e14)
    (transition d14 e14 f14) (transition e14 f14 g14) (transition f14 g14 h14)
    (transition g14 h14 i14) (transition h14 i14 j14) (transition i14 j14 k14)
    (transition j14 k14 l14) (transition k14 l14 m14) (transition l14 m14 n14)
    (transition m14 n14 o14) (transition n14 o14 p14) (transition n14 n15 n16)
    (transition o14 o15 o16) (transition i15 j15 k15) (transition j15 k15 l15)
    (transition k15 l15 m15) (transition l15 m15 n15) (transition m15 n15 o15))
  (:goal (and
    (full f6)
    (empty c1) (empty d1) (empty e1) (empty f1) (empty g1) (empty h1) (empty i1) (empty c2)
    (empty d2) (empty e2) (empty f2) (empty g2) (empty h2) (empty i2) (empty j2) (empty k2)
    (empty c3) (empty d3) (empty e3) (empty f3) (empty g3) (empty h3) (empty i3) (empty j3)
    (empty k3) (empty l3) (empty m3) (empty n3) (empty o3) (empty c4) (empty d4) (empty e4)
    (empty f4) (empty g4) (empty h4) (empty i4) (empty j4) (empty k4) (empty l4) (empty m4)
    (empty n4) (empty o4) (empty p4) (empty q4) (empty c5) (empty d5) (empty e5) (empty f5)
    (empty g5) (empty h5) (empty i5) (empty j5) (empty k5) (empty l5) (empty m5) (empty n5)
    (empty o5) (empty p5) (empty c6) (empty d6) (empty e6) (empty g6) (empty h6) (empty i6)
    (empty j6) (empty k6) (empty l6) (empty m6) (empty n6) (empty o6) (empty p6) (empty c7)
    (empty d7) (empty e7) (empty f7) (empty g7) (empty h7) (empty i7) (empty j7) (empty k7)
    (empty l7) (empty m7) (empty n7) (empty o7) (empty p7) (empty q7) (empty c8) (empty d8)
    (empty e8) (empty f8) (empty g8) (empty h8) (empty i8) (empty j8) (empty k8) (empty l8)
    (empty m8) (empty n8) (empty o8) (empty p8) (empty q8) (empty b9) (empty c9) (empty d9)
    (empty e9) (empty f9) (empty g9) (empty h9) (empty i9) (empty j9) (empty k9) (empty l9)
    (empty m9) (empty n9) (empty o9) (empty p9) (empty q9) (empty r9) (empty a10) (empty b10)
    (empty c10) (empty d10) (empty e10) (empty f10) (empty g10) (empty h10) (empty i10) (empty j10)
    (empty k10) (empty l10) (empty m10) (empty n10) (empty o10) (empty p10) (empty q10) (empty r10)
    (empty c11) (empty d11) (empty e11) (empty f11) (empty g11) (empty h11) (empty i11) (empty j11)
    (empty k11) (empty l11) (empty m11) (empty n11) (empty o11) (empty p11) (empty q11) (empty c12)
    (empty d12) (empty e12) (empty f12) (empty g12) (empty h12) (empty i12) (empty j12) (empty k12)
    (empty l12) (empty m12) (empty n12) (empty o12) (empty p12) (empty q12) (empty c13) (empty d13)
    (empty e13) (empty f13) (empty g13) (empty h13) (empty i13) (empty j13) (empty k13) (empty l13)
    (empty m13) (empty n13) (empty o13) (empty p13) (empty q13) (empty c14) (empty d14) (empty e14)
    (empty f14) (empty g14) (empty h14) (empty i14) (empty j14) (empty k14) (empty l14) (empty m14)
    (empty n14) (empty o14) (empty p14) (empty i15) (empty j15) (empty k15) (empty l15) (empty m15)
    (empty n15) (empty o15) (empty n16) (empty o16))))

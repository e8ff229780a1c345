; lattice: square
; start:
;              x
;             xxx
;            xxxxx
;           xxxxxx.
;          xx.xxx.xx
;         xxxxxxxxxx.
;        .xxxx.xxxxxxx
;       ...x.xxxxxxxxxx
;      ...xxxxxxxxxxxxxx
;     .....xxxxxxxxxxxxxx
;    ......xxxxx.xxxxxxxx.
;   ......xxxxxxxxxxxx.x.xx
;    .....xxxxxxxxxxxxxxx.
;     .x.xxxxxxxxxxxxxxxx
;      xxxxxxxxxxxxxxxxx
;       xx.xxx.xxxxxxxx
;        xxx.xxxxxxxxx
;         xxxxxxxxxxx
;          xxxx.xxxx
;           xxxx.xx
;            xxxxx
;             xxx
;              x
; goal:
;              .
;             ...
;            .....
;           .......
;          .........
;         ...........
;        .........x...
;       ...............
;      .................
;     ...................
;    .....................
;   .......................
;    .....................
;     ...................
;      .................
;       ...............
;        .............
;         ...........
;          .........
;           .......
;            .....
;             ...
;              .
(define (problem holes-265-pegs-218)
  (:domain peg-solitaire-strips)
  (:objects
    l1 k2 l2 m2 j3 k3 l3 m3 n3 i4 j4 k4 l4 m4 n4 o4 h5 i5 j5 k5 l5 m5 n5 o5 p5 g6 h6 i6 j6 k6 l6 m6
    n6 o6 p6 q6 f7 g7 h7 i7 j7 k7 l7 m7 n7 o7 p7 q7 r7 e8 f8 g8 h8 i8 j8 k8 l8 m8 n8 o8 p8 q8 r8 s8
    d9 e9 f9 g9 h9 i9 j9 k9 l9 m9 n9 o9 p9 q9 r9 s9 t9 c10 d10 e10 f10 g10 h10 i10 j10 k10 l10 m10
    n10 o10 p10 q10 r10 s10 t10 u10 b11 c11 d11 e11 f11 g11 h11 i11 j11 k11 l11 m11 n11 o11 p11 q11
    r11 s11 t11 u11 v11 a12 b12 c12 d12 e12 f12 g12 h12 i12 j12 k12 l12 m12 n12 o12 p12 q12 r12 s12
    t12 u12 v12 w12 b13 c13 d13 e13 f13 g13 h13 i13 j13 k13 l13 m13 n13 o13 p13 q13 r13 s13 t13 u13
    v13 c14 d14 e14 f14 g14 h14 i14 j14 k14 l14 m14 n14 o14 p14 q14 r14 s14 t14 u14 d15 e15 f15 g15
    h15 i15 j15 k15 l15 m15 n15 o15 p15 q15 r15 s15 t15 e16 f16 g16 h16 i16 j16 k16 l16 m16 n16 o16
    p16 q16 r16 s16 f17 g17 h17 i17 j17 k17 l17 m17 n17 o17 p17 q17 r17 g18 h18 i18 j18 k18 l18 m18
    n18 o18 p18 q18 h19 i19 j19 k19 l19 m19 n19 o19 p19 i20 j20 k20 l20 m20 n20 o20 j21 k21 l21 m21
    n21 k22 l22 m22 l23)
  (:init
    (full l1) (full k2) (full l2) (full m2) (full j3) (full k3) (full l3) (full m3) (full n3)
    (full i4) (full j4) (full k4) (full l4) (full m4) (full n4) (full h5) (full i5) (full k5)
    (full l5) (full m5) (full o5) (full p5) (full g6) (full h6) (full i6) (full j6) (full k6)
    (full l6) (full m6) (full n6) (full o6) (full p6) (full g7) (full h7) (full i7) (full j7)
    (full l7) (full m7) (full n7) (full o7) (full p7) (full q7) (full r7) (full h8) (full j8)
    (full k8) (full l8) (full m8) (full n8) (full o8) (full p8) (full q8) (full r8) (full s8)
    (full g9) (full h9) (full i9) (full j9) (full k9) (full l9) (full m9) (full n9) (full o9)
    (full p9) (full q9) (full r9) (full s9) (full t9) (full h10) (full i10) (full j10) (full k10)
    (full l10) (full m10) (full n10) (full o10) (full p10) (full q10) (full r10) (full s10)
    (full t10) (full u10) (full h11) (full i11) (full j11) (full k11) (full l11) (full n11)
    (full o11) (full p11) (full q11) (full r11) (full s11) (full t11) (full u11) (full g12)
    (full h12) (full i12) (full j12) (full k12) (full l12) (full m12) (full n12) (full o12)
    (full p12) (full q12) (full r12) (full t12) (full v12) (full w12) (full g13) (full h13)
    (full i13) (full j13) (full k13) (full l13) (full m13) (full n13) (full o13) (full p13)
    (full q13) (full r13) (full s13) (full t13) (full u13) (full d14) (full f14) (full g14)
    (full h14) (full i14) (full j14) (full k14) (full l14) (full m14) (full n14) (full o14)
    (full p14) (full q14) (full r14) (full s14) (full t14) (full u14) (full d15) (full e15)
    (full f15) (full g15) (full h15) (full i15) (full j15) (full k15) (full l15) (full m15)
    (full n15) (full o15) (full p15) (full q15) (full r15) (full s15) (full t15) (full e16)
    (full f16) (full h16) (full i16) (full j16) (full l16) (full m16) (full n16) (full o16)
    (full p16) (full q16) (full r16) (full s16) (full f17) (full g17) (full h17) (full j17)
    (full k17) (full l17) (full m17) (full n17) (full o17) (full p17) (full q17) (full r17)
    (full g18) (full h18) (full i18) (full j18) (full k18) (full l18) (full m18) (full n18)
    (full o18) (full p18) (full q18) (full h19) (full i19) (full j19) (full k19) (full m19)
    (full n19) (full o19) (full p19) (full i20) (full j20) (full k20) (full l20) (full n20)
    (full o20) (full j21) (full k21) (full l21) (full m21) (full n21) (full k22) (full l22)
    (full m22) (full l23)
    (empty o4) (empty j5) (empty n5) (empty q6) (empty f7) (empty k7) (empty e8) (empty f8)
    (empty g8) (empty i8) (empty d9) (empty e9) (empty f9) (empty c10) (empty d10) (empty e10)
    (empty f10) (empty g10) (empty b11) (empty c11) (empty d11) (empty e11) (empty f11) (empty g11)
    (empty m11) (empty v11) (empty a12) (empty b12) (empty c12) (empty d12) (empty e12) (empty f12)
    (empty s12) (empty u12) (empty b13) (empty c13) (empty d13) (empty e13) (empty f13) (empty v13)
    (empty c14) (empty e14) (empty g16) (empty k16) (empty i17) (empty l19) (empty m20)
    (transition l1 l2 l3) (transition k2 l2 m2) (transition k2 k3 k4) (transition l2 l3 l4)
    (transition m2 m3 m4) (transition j3 k3 l3) (transition j3 j4 j5) (transition k3 l3 m3)
    (transition k3 k4 k5) (transition l3 m3 n3) (transition l3 l4 l5) (transition m3 m4 m5)
    (transition n3 n4 n5) (transition i4 j4 k4) (transition i4 i5 i6) (transition j4 k4 l4)
    (transition j4 j5 j6) (transition k4 l4 m4) (transition k4 k5 k6) (transition l4 m4 n4)
    (transition l4 l5 l6) (transition m4 n4 o4) (transition m4 m5 m6) (transition n4 n5 n6)
    (transition o4 o5 o6) (transition h5 i5 j5) (transition h5 h6 h7) (transition i5 j5 k5)
    (transition i5 i6 i7) (transition j5 k5 l5) (transition j5 j6 j7) (transition k5 l5 m5)
    (transition k5 k6 k7) (transition l5 m5 n5) (transition l5 l6 l7) (transition m5 n5 o5)
    (transition m5 m6 m7) (transition n5 o5 p5) (transition n5 n6 n7) (transition o5 o6 o7)
    (transition p5 p6 p7) (transition g6 h6 i6) (transition g6 g7 g8) (transition h6 i6 j6)
    (transition h6 h7 h8) (transition i6 j6 k6) (transition i6 i7 i8) (transition j6 k6 l6)
    (transition j6 j7 j8) (transition k6 l6 m6) (transition k6 k7 k8) (transition l6 m6 n6)
    (transition l6 l7 l8) (transition m6 n6 o6) (transition m6 m7 m8) (transition n6 o6 p6)
    (transition n6 n7 n8) (transition o6 p6 q6) (transition o6 o7 o8) (transition p6 p7 p8)
    (transition q6 q7 q8) (transition f7 g7 h7) (transition f7 f8 f9) (transition g7 h7 i7)
    (transition g7 g8 g9) (transition h7 i7 j7) (transition h7 h8 h9) (transition i7 j7 k7)
    (transition i7 i8 i9) (transition j7 k7 l7) (transition j7 j8 j9) (transition k7 l7 m7)
    (transition k7 k8 k9) (transition l7 m7 n7) (transition l7 l8 l9) (transition m7 n7 o7)
    (transition m7 m8 m9) (transition n7 o7 p7) (transition n7 n8 n9) (transition o7 p7 q7)
    (transition o7 o8 o9) (transition p7 q7 r7) (transition p7 p8 p9) (transition q7 q8 q9)
    (transition r7 r8 r9) (transition e8 f8 g8) (transition e8 e9 e10) (transition f8 g8 h8)
    (transition f8 f9 f10) (transition g8 h8 i8) (transition g8 g9 g10) (transition h8 i8 j8)
    (transition h8 h9 h10) (transition i8 j8 k8) (transition i8 i9 i10) (transition j8 k8 l8)
    (transition j8 j9 j10) (transition k8 l8 m8) (transition k8 k9 k10) (transition l8 m8 n8)
    (transition l8 l9 l10) (transition m8 n8 o8) (transition m8 m9 m10) (transition n8 o8 p8)
    (transition n8 n9 n10) (transition o8 p8 q8) (transition o8 o9 o10) (transition p8 q8 r8)
    (transition p8 p9 p10) (transition q8 r8 s8) (transition q8 q9 q10) (transition r8 r9 r10)
    (transition s8 s9 s10) (transition d9 e9 f9) (transition d9 d10 d11) (transition e9 f9 g9)
    (transition e9 e10 e11) (transition f9 g9 h9) (transition f9 f10 f11) (transition g9 h9 i9)
    (transition g9 g10 g11) (transition h9 i9 j9) (transition h9 h10 h11) (transition i9 j9 k9)
    (transition i9 i10 i11) (transition j9 k9 l9) (transition j9 j10 j11) (transition k9 l9 m9)
    (transition k9 k10 k11) (transition l9 m9 n9) (transition l9 l10 l11) (transition m9 n9 o9)
    (transition m9 m10 m11) (transition n9 o9 p9) (transition n9 n10 n11) (transition o9 p9 q9)
    (transition o9 o10 o11) (transition p9 q9 r9) (transition p9 p10 p11) (transition q9 r9 s9)
    (transition q9 q10 q11) (transition r9 s9 t9) (transition r9 r10 r11) (transition s9 s10 s11)
    (transition t9 t10 t11) (transition c10 d10 e10) (transition c10 c11 c12)
    (transition d10 e10 f10) (transition d10 d11 d12) (transition e10 f10 g10)
    (transition e10 e11 e12) (transition f10 g10 h10) (transition f10 f11 f12)
    (transition g10 h10 i10) (transition g10 g11 g12) (transition h10 i10 j10)
    (transition h10 h11 h12) (transition i10 j10 k10) (transition i10 i11 i12)
    (transition j10 k10 l10) (transition j10 j11 j12) (transition k10 l10 m10)
    (transition k10 k11 k12) (transition l10 m10 n10) (transition l10 l11 l12)
    (transition m10 n10 o10) (transition m10 m11 m12) (transition n10 o10 p10)
    (transition n10 n11 n12) (transition o10 p10 q10) (transition o10 o11 o12)
    (transition p10 q10 r10) (transition p10 p11 p12) (transition q10 r10 s10)
    (transition q10 q11 q12) (transition r10 s10 t10) (transition r10 r11 r12)
    (transition s10 t10 u10) (transition s10 s11 s12) (transition t10 t11 t12)
    (transition u10 u11 u12) (transition b11 c11 d11) (transition b11 b12 b13)
    (transition c11 d11 e11) (transition c11 c12 c13) (transition d11 e11 f11)
    (transition d11 d12 d13) (transition e11 f11 g11) (transition e11 e12 e13)
    (transition f11 g11 h11) (transition f11 f12 f13) (transition g11 h11 i11)
    (transition g11 g12 g13) (transition h11 i11 j11) (transition h11 h12 h13)
    (transition i11 j11 k11) (transition i11 i12 i13) (transition j11 k11 l11)
    (transition j11 j12 j13) (transition k11 l11 m11) (transition k11 k12 k13)
    (transition l11 m11 n11) (transition l11 l12 l13) (transition m11 n11 o11)
    (transition m11 m12 m13) (transition n11 o11 p11) (transition n11 n12 n13)
    (transition o11 p11 q11) (transition o11 o12 o13) (transition p11 q11 r11)
    (transition p11 p12 p13) (transition q11 r11 s11) (transition q11 q12 q13)
    (transition r11 s11 t11) (transition r11 r12 r13) (transition s11 t11 u11)
    (transition s11 s12 s13) (transition t11 u11 v11) (transition t11 t12 t13)
    (transition u11 u12 u13) (transition v11 v12 v13) (transition a12 b12 c12)
    (transition b12 c12 d12) (transition c12 d12 e12) (transition c12 c13 c14)
    (transition d12 e12 f12) (transition d12 d13 d14) (transition e12 f12 g12)
    (transition e12 e13 e14) (transition f12 g12 h12) (transition f12 f13 f14)
    (transition g12 h12 i12) (transition g12 g13 g14) (transition h12 i12 j12)
    (transition h12 h13 h14) (transition i12 j12 k12) (transition i12 i13 i14)
    (transition j12 k12 l12) (transition j12 j13 j14) (transition k12 l12 m12)
    (transition k12 k13 k14) (transition l12 m12 n12) (transition l12 l13 l14)
    (transition m12 n12 o12) (transition m12 m13 m14) (transition n12 o12 p12)
    (transition n12 n13 n14) (transition o12 p12 q12) (transition o12 o13 o14)
    (transition p12 q12 r12) (transition p12 p13 p14) (transition q12 r12 s12)
    (transition q12 q13 q14) (transition r12 s12 t12) (transition r12 r13 r14)
    (transition s12 t12 u12) (transition s12 s13 s14) (transition t12 u12 v12)
    (transition t12 t13 t14) (transition u12 v12 w12) (transition u12 u13 u14)
    (transition b13 c13 d13) (transition c13 d13 e13) (transition d13 e13 f13)
    (transition d13 d14 d15) (transition e13 f13 g13) (transition e13 e14 e15)
    (transition f13 g13 h13) (transition f13 f14 f15) (transition g13 h13 i13)
    (transition g13 g14 g15) (transition h13 i13 j13) (transition h13 h14 h15)
    (transition i13 j13 k13) (transition i13 i14 i15) (transition j13 k13 l13)
    (transition j13 j14 j15) (transition k13 l13 m13) (transition k13 k14 k15)
    (transition l13 m13 n13) (transition l13 l14 l15) (transition m13 n13 o13)
    (transition m13 m14 m15) (transition n13 o13 p13) (transition n13 n14 n15)
    (transition o13 p13 q13) (transition o13 o14 o15) (transition p13 q13 r13)
    (transition p13 p14 p15) (transition q13 r13 s13) (transition q13 q14 q15)
    (transition r13 s13 t13) (transition r13 r14 r15) (transition s13 t13 u13)
    (transition s13 s14 s15) (transition t13 u13 v13) (transition t13 t14 t15)
    (transition c14 d14 e14) (transition d14 e14 f14) (transition e14 f14 g14)
    (transition e14 e15 e16) (transition f14 g14 h14) (transition f14 f15 f16)
    (transition g14 h14 i14) (transition g14 g15 g16) (transition h14 i14 j14)
    (transition h14 h15 h16) (transition i14 j14 k14) (transition i14 i15 i16)
    (transition j14 k14 l14) (transition j14 j15 j16) (transition k14 l14 m14)
    (transition k14 k15 k16) (transition l14 m14 n14) (transition l14 l15 l16)
    (transition m14 n14 o14) (transition m14 m15 m16) (transition n14 o14 p14)
    (transition n14 n15 n16) (transition o14 p14 q14) (transition o14 o15 o16)
    (transition p14 q14 r14) (transition p14 p15 p16) (transition q14 r14 s14)
    (transition q14 q15 q16) (transition r14 s14 t14) (transition r14 r15 r16)
    (transition s14 t14 u14) (transition s14 s15 s16) (transition d15 e15 f15)
    (transition e15 f15 g15) (transition f15 g15 h15) (transition f15 f16 f17)
    (transition g15 h15 i15) (transition g15 g16 g17) (transition h15 i15 j15)
    (transition h15 h16 h17) (transition i15 j15 k15) (transition i15 i16 i17)
    (transition j15 k15 l15) (transition j15 j16 j17) (transition k15 l15 m15)
    (transition k15 k16 k17) (transition l15 m15 n15) (transition l15 l16 l17)
    (transition m15 n15 o15) (transition m15 m16 m17) (transition n15 o15 p15)
    (transition n15 n16 n17) (transition o15 p15 q15) (transition o15 o16 o17)
    (transition p15 q15 r15) (transition p15 p16 p17) (transition q15 r15 s15)
    (transition q15 q16 q17) (transition r15 s15 t15) (transition r15 r16 r17)
    (transition e16 f16 g16) (transition f16 g16 h16) (transition g16 h16 i16)
    (transition g16 g17 g18) (transition h16 i16 j16) (transition h16 h17 h18)
    (transition i16 j16 k16) (transition i16 i17 i18) (transition j16 k16 l16)
    (transition j16 j17 j18) (transition k16 l16 m16) (transition k16 k17 k18)
    (transition l16 m16 n16) (transition l16 l17 l18) (transition m16 n16 o16)
    (transition m16 m17 m18) (transition n16 o16 p16) (transition n16 n17 n18)
    (transition o16 p16 q16) (transition o16 o17 o18) (transition p16 q16 r16)
    (transition p16 p17 p18) (transition q16 r16 s16) (transition q16 q17 q18)
    (transition f17 g17 h17) (transition g17 h17 i17) (transition h17 i17 j17)
    (transition h17 h18 h19) (transition i17 j17 k17) (transition i17 i18 i19)
    (transition j17 k17 l17) (transition j17 j18 j19) (transition k17 l17 m17)
    (transition k17 k18 k19) (transition l17 m17 n17) (transition l17 l18 l19)
    (transition m17 n17 o17) (transition m17 m18 m19) (transition n17 o17 p17)
    (transition n17 n18 n19) (transition o17 p17 q17) (transition o17 o18 o19)
    (transition p17 q17 r17) (transition p17 p18 p19) (transition g18 h18 i18)
    (transition h18 i18 j18) (transition i18 j18 k18) (transition i18 i19 i20)
    (transition j18 k18 l18) (transition j18 j19 j20) (transition k18 l18 m18)
    (transition k18 k19 k20) (transition l18 m18 n18) (transition l18 l19 l20)
    (transition m18 n18 o18) (transition m18 m19 m20) (transition n18 o18 p18)
    (transition n18 n19 n20) (transition o18 p18 q18) (transition o18 o19 o20)
    (transition h19 i19 j19) (transition i19 j19 k19) (transition j19 k19 l19)
    (transition j19 j20 j21) (transition k19 l19 m19) (transition k19 k20 k21)
    (transition l19 m19 n19) (transition l19 l20 l21) (transition m19 n19 o19)
    (transition m19 m20 m21) (transition n19 o19 p19) (transition n19 n20 n21)
    (transition i20 j20 k20) (transition j20 k20 l20) (transition k20 l20 m20)
    (transition k20 k21 k22) (transition l20 m20 n20) (transition l20 l21 l22)
    (transition m20 n20 o20) (transition m20 m21 m22) (transition j21 k21 l21)
    (transition k21 l21 m21) (transition l21 m21 n21) (transition l21 l22 l23)
    (transition k22 l22 m22))
  (:goal (and
    (full o7)
    (empty l1) (empty k2) (empty l2) (empty m2) (empty j3) (empty k3) (empty l3) (empty m3)
    (empty n3) (empty i4) (empty j4) (empty k4) (empty l4) (empty m4) (empty n4) (empty o4)
    (empty h5) (empty i5) (empty j5) (empty k5) (empty l5) (empty m5) (empty n5) (empty o5)
    (empty p5) (empty g6) (empty h6) (empty i6) (empty j6) (empty k6) (empty l6) (empty m6)
    (empty n6) (empty o6) (empty p6) (empty q6) (empty f7) (empty g7) (empty h7) (empty i7)
    (empty j7) (empty k7) (empty l7) (empty m7) (empty n7) (empty p7) (empty q7) (empty r7)
    (empty e8) (empty f8) (empty g8) (empty h8) (empty i8) (empty j8) (empty k8) (empty l8)
    (empty m8) (empty n8) (empty o8) (empty p8) (empty q8) (empty r8) (empty s8) (empty d9)
    (empty e9) (empty f9) (empty g9) (empty h9) (empty i9) (empty j9) (empty k9) (empty l9)
    (empty m9) (empty n9) (empty o9) (empty p9) (empty q9) (empty r9) (empty s9) (empty t9)
    (empty c10) (empty d10) (empty e10) (empty f10) (empty g10) (empty h10) (empty i10) (empty j10)
    (empty k10) (empty l10) (empty m10) (empty n10) (empty o10) (empty p10) (empty q10) (empty r10)
    (empty s10) (empty t10) (empty u10) (empty b11) (empty c11) (empty d11) (empty e11) (empty f11)
    (empty g11) (empty h11) (empty i11) (empty j11) (empty k11) (empty l11) (empty m11) (empty n11)
    (empty o11) (empty p11) (empty q11) (empty r11) (empty s11) (empty t11) (empty u11) (empty v11)
    (empty a12) (empty b12) (empty c12) (empty d12) (empty e12) (empty f12) (empty g12) (empty h12)
    (empty i12) (empty j12) (empty k12) (empty l12) (empty m12) (empty n12) (empty o12) (empty p12)
    (empty q12) (empty r12) (empty s12) (empty t12) (empty u12) (empty v12) (empty w12) (empty b13)
    (empty c13) (empty d13) (empty e13) (empty f13) (empty g13) (empty h13) (empty i13) (empty j13)
    (empty k13) (empty l13) (empty m13) (empty n13) (empty o13) (empty p13) (empty q13) (empty r13)
    (empty s13) (empty t13) (empty u13) (empty v13) (empty c14) (empty d14) (empty e14) (empty f14)
    (empty g14) (empty h14) (empty i14) (empty j14) (empty k14) (empty l14) (empty m14) (empty n14)
    (empty o14) (empty p14) (empty q14) (empty r14) (empty s14) (empty t14) (empty u14) (empty d15)
    (empty e15) (empty f15) (empty g15) (empty h15) (empty i15) (empty j15) (empty k15) (empty l15)
    (empty m15) (empty n15) (empty o15) (empty p15) (empty q15) (empty r15) (empty s15) (empty t15)
    (empty e16) (empty f16) (empty g16) (empty h16) (empty i16) (empty j16) (empty k16) (empty l16)
    (empty m16) (empty n16) (empty o16) (empty p16) (empty q16) (empty r16) (empty s16) (empty f17)
    (empty g17) (empty h17) (empty i17) (empty j17) (empty k17) (empty l17) (empty m17) (empty n17)
    (empty o17) (empty p17) (empty q17) (empty r17) (empty g18) (empty h18) (empty i18) (empty j18)
    (empty k18) (empty l18) (empty m18) (empty n18) (empty o18) (empty p18) (empty q18) (empty h19)
    (empty i19) (empty j19) (empty k19) (empty l19) (empty m19) (empty n19) (empty o19) (empty p19)
    (empty i20) (empty j20) (empty k20) (empty l20) (empty m20) (empty n20) (empty o20) (empty j21)
    (empty k21) (empty l21) (empty m21) (empty n21) (empty k22) (empty l22) (empty m22) (empty l23))))

; lattice: triangular
; start:
;   x
;   xx
;   x.x
;   xxxx
;   xxxxx
;   xxxxxx
;   xxxxxxx
;   xxxxxxxx
;   xxxxxxxxx
;   xxx.xxxxxx
;   xxxxxxxxxxx
;   ..xxxxxxxxxx
;   ...xxxxxxxxxx
;   .......xxxxxxx
;   ........xxxxxxx
;   .....xx.xxxxxx.x
;   .....xx.xxxxxxxxx
;   .x.xxxxxxxxxxxxxxx
; goal:
;   .
;   ..
;   ...
;   ....
;   .....
;   ......
;   .......
;   ........
;   .........
;   ........x.
;   ...........
;   ............
;   .............
;   ..............
;   ...............
;   ................
;   .................
;   ..................
(define (problem holes-171-pegs-134)
  (:domain peg-solitaire-strips)
  (:objects
    a1 a2 b2 a3 b3 c3 a4 b4 c4 d4 a5 b5 c5 d5 e5 a6 b6 c6 d6 e6 f6 a7 b7 c7 d7 e7 f7 g7 a8 b8 c8 d8
    e8 f8 g8 h8 a9 b9 c9 d9 e9 f9 g9 h9 i9 a10 b10 c10 d10 e10 f10 g10 h10 i10 j10 a11 b11 c11 d11
    e11 f11 g11 h11 i11 j11 k11 a12 b12 c12 d12 e12 f12 g12 h12 i12 j12 k12 l12 a13 b13 c13 d13 e13
    f13 g13 h13 i13 j13 k13 l13 m13 a14 b14 c14 d14 e14 f14 g14 h14 i14 j14 k14 l14 m14 n14 a15 b15
    c15 d15 e15 f15 g15 h15 i15 j15 k15 l15 m15 n15 o15 a16 b16 c16 d16 e16 f16 g16 h16 i16 j16 k16
    l16 m16 n16 o16 p16 a17 b17 c17 d17 e17 f17 g17 h17 i17 j17 k17 l17 m17 n17 o17 p17 q17 a18 b18
    c18 d18 e18 f18 g18 h18 i18 j18 k18 l18 m18 n18 o18 p18 q18 r18)
  (:init
    (full a1) (full a2) (full b2) (full a3) (full c3) (full a4) (full b4) (full c4) (full d4)
    (full a5) (full b5) (full c5) (full d5) (full e5) (full a6) (full b6) (full c6) (full d6)
    (full e6) (full f6) (full a7) (full b7) (full c7) (full d7) (full e7) (full f7) (full g7)
    (full a8) (full b8) (full c8) (full d8) (full e8) (full f8) (full g8) (full h8) (full a9)
    (full b9) (full c9) (full d9) (full e9) (full f9) (full g9) (full h9) (full i9) (full a10)
    (full b10) (full c10) (full e10) (full f10) (full g10) (full h10) (full i10) (full j10)
    (full a11) (full b11) (full c11) (full d11) (full e11) (full f11) (full g11) (full h11)
    (full i11) (full j11) (full k11) (full c12) (full d12) (full e12) (full f12) (full g12)
    (full h12) (full i12) (full j12) (full k12) (full l12) (full d13) (full e13) (full f13)
    (full g13) (full h13) (full i13) (full j13) (full k13) (full l13) (full m13) (full h14)
    (full i14) (full j14) (full k14) (full l14) (full m14) (full n14) (full i15) (full j15)
    (full k15) (full l15) (full m15) (full n15) (full o15) (full f16) (full g16) (full i16)
    (full j16) (full k16) (full l16) (full m16) (full n16) (full p16) (full f17) (full g17)
    (full i17) (full j17) (full k17) (full l17) (full m17) (full n17) (full o17) (full p17)
    (full q17) (full b18) (full d18) (full e18) (full f18) (full g18) (full h18) (full i18)
    (full j18) (full k18) (full l18) (full m18) (full n18) (full o18) (full p18) (full q18)
    (full r18)
    (empty b3) (empty d10) (empty a12) (empty b12) (empty a13) (empty b13) (empty c13) (empty a14)
    (empty b14) (empty c14) (empty d14) (empty e14) (empty f14) (empty g14) (empty a15) (empty b15)
    (empty c15) (empty d15) (empty e15) (empty f15) (empty g15) (empty h15) (empty a16) (empty b16)
    (empty c16) (empty d16) (empty e16) (empty h16) (empty o16) (empty a17) (empty b17) (empty c17)
    (empty d17) (empty e17) (empty h17) (empty a18) (empty c18)
    (transition a1 a2 a3) (transition a1 b2 c3) (transition a2 a3 a4) (transition a2 b3 c4)
    (transition b2 b3 b4) (transition b2 c3 d4) (transition a3 b3 c3) (transition a3 a4 a5)
    (transition a3 b4 c5) (transition b3 b4 b5) (transition b3 c4 d5) (transition c3 c4 c5)
    (transition c3 d4 e5) (transition a4 b4 c4) (transition a4 a5 a6) (transition a4 b5 c6)
    (transition b4 c4 d4) (transition b4 b5 b6) (transition b4 c5 d6) (transition c4 c5 c6)
    (transition c4 d5 e6) (transition d4 d5 d6) (transition d4 e5 f6) (transition a5 b5 c5)
    (transition a5 a6 a7) (transition a5 b6 c7) (transition b5 c5 d5) (transition b5 b6 b7)
    (transition b5 c6 d7) (transition c5 d5 e5) (transition c5 c6 c7) (transition c5 d6 e7)
    (transition d5 d6 d7) (transition d5 e6 f7) (transition e5 e6 e7) (transition e5 f6 g7)
    (transition a6 b6 c6) (transition a6 a7 a8) (transition a6 b7 c8) (transition b6 c6 d6)
    (transition b6 b7 b8) (transition b6 c7 d8) (transition c6 d6 e6) (transition c6 c7 c8)
    (transition c6 d7 e8) (transition d6 e6 f6) (transition d6 d7 d8) (transition d6 e7 f8)
    (transition e6 e7 e8) (transition e6 f7 g8) (transition f6 f7 f8) (transition f6 g7 h8)
    (transition a7 b7 c7) (transition a7 a8 a9) (transition a7 b8 c9) (transition b7 c7 d7)
    (transition b7 b8 b9) (transition b7 c8 d9) (transition c7 d7 e7) (transition c7 c8 c9)
    (transition c7 d8 e9) (transition d7 e7 f7) (transition d7 d8 d9) (transition d7 e8 f9)
    (transition e7 f7 g7) (transition e7 e8 e9) (transition e7 f8 g9) (transition f7 f8 f9)
    (transition f7 g8 h9) (transition g7 g8 g9) (transition g7 h8 i9) (transition a8 b8 c8)
    (transition a8 a9 a10) (transition a8 b9 c10) (transition b8 c8 d8) (transition b8 b9 b10)
    (transition b8 c9 d10) (transition c8 d8 e8) (transition c8 c9 c10) (transition c8 d9 e10)
    (transition d8 e8 f8) (transition d8 d9 d10) (transition d8 e9 f10) (transition e8 f8 g8)
    (transition e8 e9 e10) (transition e8 f9 g10) (transition f8 g8 h8) (transition f8 f9 f10)
    (transition f8 g9 h10) (transition g8 g9 g10) (transition g8 h9 i10) (transition h8 h9 h10)
    (transition h8 i9 j10) (transition a9 b9 c9) (transition a9 a10 a11) (transition a9 b10 c11)
    (transition b9 c9 d9) (transition b9 b10 b11) (transition b9 c10 d11) (transition c9 d9 e9)
    (transition c9 c10 c11) (transition c9 d10 e11) (transition d9 e9 f9) (transition d9 d10 d11)
    (transition d9 e10 f11) (transition e9 f9 g9) (transition e9 e10 e11) (transition e9 f10 g11)
    (transition f9 g9 h9) (transition f9 f10 f11) (transition f9 g10 h11) (transition g9 h9 i9)
    (transition g9 g10 g11) (transition g9 h10 i11) (transition h9 h10 h11) (transition h9 i10 j11)
    (transition i9 i10 i11) (transition i9 j10 k11) (transition a10 b10 c10)
    (transition a10 a11 a12) (transition a10 b11 c12) (transition b10 c10 d10)
    (transition b10 b11 b12) (transition b10 c11 d12) (transition c10 d10 e10)
    (transition c10 c11 c12) (transition c10 d11 e12) (transition d10 e10 f10)
    (transition d10 d11 d12) (transition d10 e11 f12) (transition e10 f10 g10)
    (transition e10 e11 e12) (transition e10 f11 g12) (transition f10 g10 h10)
    (transition f10 f11 f12) (transition f10 g11 h12) (transition g10 h10 i10)
    (transition g10 g11 g12) (transition g10 h11 i12) (transition h10 i10 j10)
    (transition h10 h11 h12) (transition h10 i11 j12) (transition i10 i11 i12)
    (transition i10 j11 k12) (transition j10 j11 j12) (transition j10 k11 l12)
    (transition a11 b11 c11) (transition a11 a12 a13) (transition a11 b12 c13)
    (transition b11 c11 d11) (transition b11 b12 b13) (transition b11 c12 d13)
    (transition c11 d11 e11) (transition c11 c12 c13) (transition c11 d12 e13)
    (transition d11 e11 f11) (transition d11 d12 d13) (transition d11 e12 f13)
    (transition e11 f11 g11) (transition e11 e12 e13) (transition e11 f12 g13)
    (transition f11 g11 h11) (transition f11 f12 f13) (transition f11 g12 h13)
    (transition g11 h11 i11) (transition g11 g12 g13) (transition g11 h12 i13)
    (transition h11 i11 j11) (transition h11 h12 h13) (transition h11 i12 j13)
    (transition i11 j11 k11) (transition i11 i12 i13) (transition i11 j12 k13)
    (transition j11 j12 j13) (transition j11 k12 l13) (transition k11 k12 k13)
    (transition k11 l12 m13) (transition a12 b12 c12) (transition a12 a13 a14)
    (transition a12 b13 c14) (transition b12 c12 d12) (transition b12 b13 b14)
    (transition b12 c13 d14) (transition c12 d12 e12) (transition c12 c13 c14)
    (transition c12 d13 e14) (transition d12 e12 f12) (transition d12 d13 d14)
    (transition d12 e13 f14) (transition e12 f12 g12) (transition e12 e13 e14)
    (transition e12 f13 g14) (transition f12 g12 h12) (transition f12 f13 f14)
    (transition f12 g13 h14) (transition g12 h12 i12) (transition g12 g13 g14)
    (transition g12 h13 i14) (transition h12 i12 j12) (transition h12 h13 h14)
    (transition h12 i13 j14) (transition i12 j12 k12) (transition i12 i13 i14)
    (transition i12 j13 k14) (transition j12 k12 l12) (transition j12 j13 j14)
    (transition j12 k13 l14) (transition k12 k13 k14) (transition k12 l13 m14)
    (transition l12 l13 l14) (transition l12 m13 n14) (transition a13 b13 c13)
    (transition a13 a14 a15) (transition a13 b14 c15) (transition b13 c13 d13)
    (transition b13 b14 b15) (transition b13 c14 d15) (transition c13 d13 e13)
    (transition c13 c14 c15) (transition c13 d14 e15) (transition d13 e13 f13)
    (transition d13 d14 d15) (transition d13 e14 f15) (transition e13 f13 g13)
    (transition e13 e14 e15) (transition e13 f14 g15) (transition f13 g13 h13)
    (transition f13 f14 f15) (transition f13 g14 h15) (transition g13 h13 i13)
    (transition g13 g14 g15) (transition g13 h14 i15) (transition h13 i13 j13)
    (transition h13 h14 h15) (transition h13 i14 j15) (transition i13 j13 k13)
    (transition i13 i14 i15) (transition i13 j14 k15) (transition j13 k13 l13)
    (transition j13 j14 j15) (transition j13 k14 l15) (transition k13 l13 m13)
    (transition k13 k14 k15) (transition k13 l14 m15) (transition l13 l14 l15)
    (transition l13 m14 n15) (transition m13 m14 m15) (transition m13 n14 o15)
    (transition a14 b14 c14) (transition a14 a15 a16) (transition a14 b15 c16)
    (transition b14 c14 d14) (transition b14 b15 b16) (transition b14 c15 d16)
    (transition c14 d14 e14) (transition c14 c15 c16) (transition c14 d15 e16)
    (transition d14 e14 f14) (transition d14 d15 d16) (transition d14 e15 f16)
    (transition e14 f14 g14) (transition e14 e15 e16) (transition e14 f15 g16)
    (transition f14 g14 h14) (transition f14 f15 f16) (transition f14 g15 h16)
    (transition g14 h14 i14) (transition g14 g15 g16) (transition g14 h15 i16)
    (transition h14 i14 j14) (transition h14 h15 h16) (transition h14 i15 j16)
    (transition i14 j14 k14) (transition i14 i15 i16) (transition i14 j15 k16)
    (transition j14 k14 l14) (transition j14 j15 j16) (transition j14 k15 l16)
    (transition k14 l14 m14) (transition k14 k15 k16) (transition k14 l15 m16)
    (transition l14 m14 n14) (transition l14 l15 l16) (transition l14 m15 n16)
    (transition m14 m15 m16) (transition m14 n15 o16) (transition n14 n15 n16)
    (transition n14 o15 p16) (transition a15 b15 c15) (transition a15 a16 a17)
    (transition a15 b16 c17) (transition b15 c15 d15) (transition b15 b16 b17)
    (transition b15 c16 d17) (transition c15 d15 e15) (transition c15 c16 c17)
    (transition c15 d16 e17) (transition d15 e15 f15) (transition d15 d16 d17)
    (transition d15 e16 f17) (transition e15 f15 g15) (transition e15 e16 e17)
    (transition e15 f16 g17) (transition f15 g15 h15) (transition f15 f16 f17)
    (transition f15 g16 h17) (transition g15 h15 i15) (transition g15 g16 g17)
    (transition g15 h16 i17) (transition h15 i15 j15) (transition h15 h16 h17)
    (transition h15 i16 j17) (transition i15 j15 k15) (transition i15 i16 i17)
    (transition i15 j16 k17) (transition j15 k15 l15) (transition j15 j16 j17)
    (transition j15 k16 l17) (transition k15 l15 m15) (transition k15 k16 k17)
    (transition k15 l16 m17) (transition l15 m15 n15) (transition l15 l16 l17)
    (transition l15 m16 n17) (transition m15 n15 o15) (transition m15 m16 m17)
    (transition m15 n16 o17) (transition n15 n16 n17) (transition n15 o16 p17)
    (transition o15 o16 o17) (transition o15 p16 q17) (transition a16 b16 c16)
    (transition a16 a17 a18) (transition a16 b17 c18) (transition b16 c16 d16)
    (transition b16 b17 b18) (transition b16 c17 d18) (transition c16 d16 e16)
    (transition c16 c17 c18) (transition c16 d17 e18) (transition d16 e16 f16)
    (transition d16 d17 d18) (transition d16 e17 f18) (transition e16 f16 g16)
    (transition e16 e17 e18) (transition e16 f17 g18) (transition f16 g16 h16)
    (transition f16 f17 f18) (transition f16 g17 h18) (transition g16 h16 i16)
    (transition g16 g17 g18) (transition g16 h17 i18) (transition h16 i16 j16)
    (transition h16 h17 h18) (transition h16 i17 j18) (transition i16 j16 k16)
    (transition i16 i17 i18) (transition i16 j17 k18) (transition j16 k16 l16)
    (transition j16 j17 j18) (transition j16 k17 l18) (transition k16 l16 m16)
    (transition k16 k17 k18) (transition k16 l17 m18) (transition l16 m16 n16)
    (transition l16 l17 l18) (transition l16 m17 n18) (transition m16 n16 o16)
    (transition m16 m17 m18) (transition m16 n17 o18) (transition n16 o16 p16)
    (transition n16 n17 n18) (transition n16 o17 p18) (transition o16 o17 o18)
    (transition o16 p17 q18) (transition p16 p17 p18) (transition p16 q17 r18)
    (transition a17 b17 c17) (transition b17 c17 d17) (transition c17 d17 e17)
    (transition d17 e17 f17) (transition e17 f17 g17) (transition f17 g17 h17)
    (transition g17 h17 i17) (transition h17 i17 j17) (transition i17 j17 k17)
    (transition j17 k17 l17) (transition k17 l17 m17) (transition l17 m17 n17)
    (transition m17 n17 o17) (transition n17 o17 p17) (transition o17 p17 q17)
    (transition a18 b18 c18) (transition b18 c18 d18) (transition c18 d18 e18)
    (transition d18 e18 f18) (transition e18 f18 g18) (transition f18 g18 h18)
    (transition g18 h18 i18) (transition h18 i18 j18) (transition i18 j18 k18)
    (transition j18 k18 l18) (transition k18 l18 m18) (transition l18 m18 n18)
    (transition m18 n18 o18) (transition n18 o18 p18) (transition o18 p18 q18)
    (transition p18 q18 r18))
  (:goal (and
    (full i10)
    (empty a1) (empty a2) (empty b2) (empty a3) (empty b3) (empty c3) (empty a4) (empty b4)
    (empty c4) (empty d4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5) (empty a6)
    (empty b6) (empty c6) (empty d6) (empty e6) (empty f6) (empty a7) (empty b7) (empty c7)
    (empty d7) (empty e7) (empty f7) (empty g7) (empty a8) (empty b8) (empty c8) (empty d8)
    (empty e8) (empty f8) (empty g8) (empty h8) (empty a9) (empty b9) (empty c9) (empty d9)
    (empty e9) (empty f9) (empty g9) (empty h9) (empty i9) (empty a10) (empty b10) (empty c10)
    (empty d10) (empty e10) (empty f10) (empty g10) (empty h10) (empty j10) (empty a11) (empty b11)
    (empty c11) (empty d11) (empty e11) (empty f11) (empty g11) (empty h11) (empty i11) (empty j11)
    (empty k11) (empty a12) (empty b12) (empty c12) (empty d12) (empty e12) (empty f12) (empty g12)
    (empty h12) (empty i12) (empty j12) (empty k12) (empty l12) (empty a13) (empty b13) (empty c13)
    (empty d13) (empty e13) (empty f13) (empty g13) (empty h13) (empty i13) (empty j13) (empty k13)
    (empty l13) (empty m13) (empty a14) (empty b14) (empty c14) (empty d14) (empty e14) (empty f14)
    (empty g14) (empty h14) (empty i14) (empty j14) (empty k14) (empty l14) (empty m14) (empty n14)
    (empty a15) (empty b15) (empty c15) (empty d15) (empty e15) (empty f15) (empty g15) (empty h15)
    (empty i15) (empty j15) (empty k15) (empty l15) (empty m15) (empty n15) (empty o15) (empty a16)
    (empty b16) (empty c16) (empty d16) (empty e16) (empty f16) (empty g16) (empty h16) (empty i16)
    (empty j16) (empty k16) (empty l16) (empty m16) (empty n16) (empty o16) (empty p16) (empty a17)
    (empty b17) (empty c17) (empty d17) (empty e17) (empty f17) (empty g17) (empty h17) (empty i17)
    (empty j17) (empty k17) (empty l17) (empty m17) (empty n17) (empty o17) (empty p17) (empty q17)
    (empty a18) (empty b18) (empty c18) (empty d18) (empty e18) (empty f18) (empty g18) (empty h18)
    (empty i18) (empty j18) (empty k18) (empty l18) (empty m18) (empty n18) (empty o18) (empty p18)
    (empty q18) (empty r18))))

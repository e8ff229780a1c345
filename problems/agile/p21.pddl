; lattice: triangular
; start:
;   xx
;   xxxxx
;   xxxxxx
;   xxxxxxx
;    xxxxxxxx.x
;     xxxxxxx....
;    xxxxxxxx....
;     xxxxxxx....
;     xxxxxxx....
;      xxxxxx.....
;       xxxxxx....
;        xxxxxxx...
;           xxxxx..
;           xxxxxx
;              xx
; goal:
;   ..
;   .....
;   ...x..
;   .......
;    ..........
;     ...........
;    ............
;     ...........
;     ...........
;      ...........
;       ..........
;        ..........
;           .......
;           ......
;              ..
(define (problem holes-121-pegs-90)
  (:domain peg-solitaire-strips)
  (:objects
    a1 b1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3 f3 a4 b4 c4 d4 e4 f4 g4 b5 c5 d5 e5 f5 g5 h5 i5 j5 k5 c6 d6
    e6 f6 g6 h6 i6 j6 k6 l6 m6 b7 c7 d7 e7 f7 g7 h7 i7 j7 k7 l7 m7 c8 d8 e8 f8 g8 h8 i8 j8 k8 l8 m8
    c9 d9 e9 f9 g9 h9 i9 j9 k9 l9 m9 d10 e10 f10 g10 h10 i10 j10 k10 l10 m10 n10 e11 f11 g11 h11 i11
    j11 k11 l11 m11 n11 f12 g12 h12 i12 j12 k12 l12 m12 n12 o12 i13 j13 k13 l13 m13 n13 o13 i14 j14
    k14 l14 m14 n14 l15 m15)
  (:init
    (full a1) (full b1) (full a2) (full b2) (full c2) (full d2) (full e2) (full a3) (full b3)
    (full c3) (full d3) (full e3) (full f3) (full a4) (full b4) (full c4) (full d4) (full e4)
    (full f4) (full g4) (full b5) (full c5) (full d5) (full e5) (full f5) (full g5) (full h5)
    (full i5) (full k5) (full c6) (full d6) (full e6) (full f6) (full g6) (full h6) (full i6)
    (full b7) (full c7) (full d7) (full e7) (full f7) (full g7) (full h7) (full i7) (full c8)
    (full d8) (full e8) (full f8) (full g8) (full h8) (full i8) (full c9) (full d9) (full e9)
    (full f9) (full g9) (full h9) (full i9) (full d10) (full e10) (full f10) (full g10) (full h10)
    (full i10) (full e11) (full f11) (full g11) (full h11) (full i11) (full j11) (full f12)
    (full g12) (full h12) (full i12) (full j12) (full k12) (full l12) (full i13) (full j13)
    (full k13) (full l13) (full m13) (full i14) (full j14) (full k14) (full l14) (full m14)
    (full n14) (full l15) (full m15)
    (empty j5) (empty j6) (empty k6) (empty l6) (empty m6) (empty j7) (empty k7) (empty l7)
    (empty m7) (empty j8) (empty k8) (empty l8) (empty m8) (empty j9) (empty k9) (empty l9)
    (empty m9) (empty j10) (empty k10) (empty l10) (empty m10) (empty n10) (empty k11) (empty l11)
    (empty m11) (empty n11) (empty m12) (empty n12) (empty o12) (empty n13) (empty o13)
    (transition a1 a2 a3) (transition a1 b2 c3) (transition b1 b2 b3) (transition b1 c2 d3)
    (transition a2 b2 c2) (transition a2 a3 a4) (transition a2 b3 c4) (transition b2 c2 d2)
    (transition b2 b3 b4) (transition b2 c3 d4) (transition c2 d2 e2) (transition c2 c3 c4)
    (transition c2 d3 e4) (transition d2 d3 d4) (transition d2 e3 f4) (transition e2 e3 e4)
    (transition e2 f3 g4) (transition a3 b3 c3) (transition a3 b4 c5) (transition b3 c3 d3)
    (transition b3 b4 b5) (transition b3 c4 d5) (transition c3 d3 e3) (transition c3 c4 c5)
    (transition c3 d4 e5) (transition d3 e3 f3) (transition d3 d4 d5) (transition d3 e4 f5)
    (transition e3 e4 e5) (transition e3 f4 g5) (transition f3 f4 f5) (transition f3 g4 h5)
    (transition a4 b4 c4) (transition a4 b5 c6) (transition b4 c4 d4) (transition b4 c5 d6)
    (transition c4 d4 e4) (transition c4 c5 c6) (transition c4 d5 e6) (transition d4 e4 f4)
    (transition d4 d5 d6) (transition d4 e5 f6) (transition e4 f4 g4) (transition e4 e5 e6)
    (transition e4 f5 g6) (transition f4 f5 f6) (transition f4 g5 h6) (transition g4 g5 g6)
    (transition g4 h5 i6) (transition b5 c5 d5) (transition b5 c6 d7) (transition c5 d5 e5)
    (transition c5 c6 c7) (transition c5 d6 e7) (transition d5 e5 f5) (transition d5 d6 d7)
    (transition d5 e6 f7) (transition e5 f5 g5) (transition e5 e6 e7) (transition e5 f6 g7)
    (transition f5 g5 h5) (transition f5 f6 f7) (transition f5 g6 h7) (transition g5 h5 i5)
    (transition g5 g6 g7) (transition g5 h6 i7) (transition h5 i5 j5) (transition h5 h6 h7)
    (transition h5 i6 j7) (transition i5 j5 k5) (transition i5 i6 i7) (transition i5 j6 k7)
    (transition j5 j6 j7) (transition j5 k6 l7) (transition k5 k6 k7) (transition k5 l6 m7)
    (transition c6 d6 e6) (transition c6 c7 c8) (transition c6 d7 e8) (transition d6 e6 f6)
    (transition d6 d7 d8) (transition d6 e7 f8) (transition e6 f6 g6) (transition e6 e7 e8)
    (transition e6 f7 g8) (transition f6 g6 h6) (transition f6 f7 f8) (transition f6 g7 h8)
    (transition g6 h6 i6) (transition g6 g7 g8) (transition g6 h7 i8) (transition h6 i6 j6)
    (transition h6 h7 h8) (transition h6 i7 j8) (transition i6 j6 k6) (transition i6 i7 i8)
    (transition i6 j7 k8) (transition j6 k6 l6) (transition j6 j7 j8) (transition j6 k7 l8)
    (transition k6 l6 m6) (transition k6 k7 k8) (transition k6 l7 m8) (transition l6 l7 l8)
    (transition m6 m7 m8) (transition b7 c7 d7) (transition b7 c8 d9) (transition c7 d7 e7)
    (transition c7 c8 c9) (transition c7 d8 e9) (transition d7 e7 f7) (transition d7 d8 d9)
    (transition d7 e8 f9) (transition e7 f7 g7) (transition e7 e8 e9) (transition e7 f8 g9)
    (transition f7 g7 h7) (transition f7 f8 f9) (transition f7 g8 h9) (transition g7 h7 i7)
    (transition g7 g8 g9) (transition g7 h8 i9) (transition h7 i7 j7) (transition h7 h8 h9)
    (transition h7 i8 j9) (transition i7 j7 k7) (transition i7 i8 i9) (transition i7 j8 k9)
    (transition j7 k7 l7) (transition j7 j8 j9) (transition j7 k8 l9) (transition k7 l7 m7)
    (transition k7 k8 k9) (transition k7 l8 m9) (transition l7 l8 l9) (transition m7 m8 m9)
    (transition c8 d8 e8) (transition c8 d9 e10) (transition d8 e8 f8) (transition d8 d9 d10)
    (transition d8 e9 f10) (transition e8 f8 g8) (transition e8 e9 e10) (transition e8 f9 g10)
    (transition f8 g8 h8) (transition f8 f9 f10) (transition f8 g9 h10) (transition g8 h8 i8)
    (transition g8 g9 g10) (transition g8 h9 i10) (transition h8 i8 j8) (transition h8 h9 h10)
    (transition h8 i9 j10) (transition i8 j8 k8) (transition i8 i9 i10) (transition i8 j9 k10)
    (transition j8 k8 l8) (transition j8 j9 j10) (transition j8 k9 l10) (transition k8 l8 m8)
    (transition k8 k9 k10) (transition k8 l9 m10) (transition l8 l9 l10) (transition l8 m9 n10)
    (transition m8 m9 m10) (transition c9 d9 e9) (transition c9 d10 e11) (transition d9 e9 f9)
    (transition d9 e10 f11) (transition e9 f9 g9) (transition e9 e10 e11) (transition e9 f10 g11)
    (transition f9 g9 h9) (transition f9 f10 f11) (transition f9 g10 h11) (transition g9 h9 i9)
    (transition g9 g10 g11) (transition g9 h10 i11) (transition h9 i9 j9) (transition h9 h10 h11)
    (transition h9 i10 j11) (transition i9 j9 k9) (transition i9 i10 i11) (transition i9 j10 k11)
    (transition j9 k9 l9) (transition j9 j10 j11) (transition j9 k10 l11) (transition k9 l9 m9)
    (transition k9 k10 k11) (transition k9 l10 m11) (transition l9 l10 l11) (transition l9 m10 n11)
    (transition m9 m10 m11) (transition d10 e10 f10) (transition d10 e11 f12)
    (transition e10 f10 g10) (transition e10 f11 g12) (transition f10 g10 h10)
    (transition f10 f11 f12) (transition f10 g11 h12) (transition g10 h10 i10)
    (transition g10 g11 g12) (transition g10 h11 i12) (transition h10 i10 j10)
    (transition h10 h11 h12) (transition h10 i11 j12) (transition i10 j10 k10)
    (transition i10 i11 i12) (transition i10 j11 k12) (transition j10 k10 l10)
    (transition j10 j11 j12) (transition j10 k11 l12) (transition k10 l10 m10)
    (transition k10 k11 k12) (transition k10 l11 m12) (transition l10 m10 n10)
    (transition l10 l11 l12) (transition l10 m11 n12) (transition m10 m11 m12)
    (transition m10 n11 o12) (transition n10 n11 n12) (transition e11 f11 g11)
    (transition f11 g11 h11) (transition g11 h11 i11) (transition g11 h12 i13)
    (transition h11 i11 j11) (transition h11 i12 j13) (transition i11 j11 k11)
    (transition i11 i12 i13) (transition i11 j12 k13) (transition j11 k11 l11)
    (transition j11 j12 j13) (transition j11 k12 l13) (transition k11 l11 m11)
    (transition k11 k12 k13) (transition k11 l12 m13) (transition l11 m11 n11)
    (transition l11 l12 l13) (transition l11 m12 n13) (transition m11 m12 m13)
    (transition m11 n12 o13) (transition n11 n12 n13) (transition f12 g12 h12)
    (transition g12 h12 i12) (transition h12 i12 j12) (transition h12 i13 j14)
    (transition i12 j12 k12) (transition i12 i13 i14) (transition i12 j13 k14)
    (transition j12 k12 l12) (transition j12 j13 j14) (transition j12 k13 l14)
    (transition k12 l12 m12) (transition k12 k13 k14) (transition k12 l13 m14)
    (transition l12 m12 n12) (transition l12 l13 l14) (transition l12 m13 n14)
    (transition m12 n12 o12) (transition m12 m13 m14) (transition n12 n13 n14)
    (transition i13 j13 k13) (transition j13 k13 l13) (transition j13 k14 l15)
    (transition k13 l13 m13) (transition k13 l14 m15) (transition l13 m13 n13)
    (transition l13 l14 l15) (transition m13 n13 o13) (transition m13 m14 m15)
    (transition i14 j14 k14) (transition j14 k14 l14) (transition k14 l14 m14)
    (transition l14 m14 n14))
  (:goal (and
    (full d3)
    (empty a1) (empty b1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2) (empty a3)
    (empty b3) (empty c3) (empty e3) (empty f3) (empty a4) (empty b4) (empty c4) (empty d4)
    (empty e4) (empty f4) (empty g4) (empty b5) (empty c5) (empty d5) (empty e5) (empty f5)
    (empty g5) (empty h5) (empty i5) (empty j5) (empty k5) (empty c6) (empty d6) (empty e6)
    (empty f6) (empty g6) (empty h6) (empty i6) (empty j6) (empty k6) (empty l6) (empty m6)
    (empty b7) (empty c7) (empty d7) (empty e7) (empty f7) (empty g7) (empty h7) (empty i7)
    (empty j7) (empty k7) (empty l7) (empty m7) (empty c8) (empty d8) (empty e8) (empty f8)
    (empty g8) (empty h8) (empty i8) (empty j8) (empty k8) (empty l8) (empty m8) (empty c9)
    (empty d9) (empty e9) (empty f9) (empty g9) (empty h9) (empty i9) (empty j9) (empty k9)
    (empty l9) (empty m9) (empty d10) (empty e10) (empty f10) (empty g10) (empty h10) (empty i10)
    (empty j10) (empty k10) (empty l10) (empty m10) (empty n10) (empty e11) (empty f11) (empty g11)
    (empty h11) (empty i11) (empty j11) (empty k11) (empty l11) (empty m11) (empty n11) (empty f12)
    (empty g12) (empty h12) (empty i12) (empty j12) (empty k12) (empty l12) (empty m12) (empty n12)
    (empty o12) (empty i13) (empty j13) (empty k13) (empty l13) (empty m13) (empty n13) (empty o13)
    (empty i14) (empty j14) (empty k14) (empty l14) (empty m14) (empty n14) (empty l15) (empty m15))))

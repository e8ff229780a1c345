; lattice: square
; start:
;          .
;         ...
;        ....x
;       x......
;      xxx...xxx
;     xxxx.xxxx.x
;    xxxx..xxxxxxx
;   xxxxxxxxxxxxxx.
;    xxxx.xxxxxxx.
;     xxxxxxxxxx.
;      xxxxxxxxx
;       .xxxxxx
;        xxxxx
;         xx.
;          x
; goal:
;          .
;         ...
;        .....
;       .......
;      .........
;     ...........
;    ....x........
;   ...............
;    .............
;     ...........
;      .........
;       .......
;        .....
;         ...
;          .
(define (problem holes-113-pegs-86)
  (:domain peg-solitaire-strips)
  (:objects
    h1 g2 h2 i2 f3 g3 h3 i3 j3 e4 f4 g4 h4 i4 j4 k4 d5 e5 f5 g5 h5 i5 j5 k5 l5 c6 d6 e6 f6 g6 h6 i6
    j6 k6 l6 m6 b7 c7 d7 e7 f7 g7 h7 i7 j7 k7 l7 m7 n7 a8 b8 c8 d8 e8 f8 g8 h8 i8 j8 k8 l8 m8 n8 o8
    b9 c9 d9 e9 f9 g9 h9 i9 j9 k9 l9 m9 n9 c10 d10 e10 f10 g10 h10 i10 j10 k10 l10 m10 d11 e11 f11
    g11 h11 i11 j11 k11 l11 e12 f12 g12 h12 i12 j12 k12 f13 g13 h13 i13 j13 g14 h14 i14 h15)
  (:init
    (full j3) (full e4) (full d5) (full e5) (full f5) (full j5) (full k5) (full l5) (full c6)
    (full d6) (full e6) (full f6) (full h6) (full i6) (full j6) (full k6) (full m6) (full b7)
    (full c7) (full d7) (full e7) (full h7) (full i7) (full j7) (full k7) (full l7) (full m7)
    (full n7) (full a8) (full b8) (full c8) (full d8) (full e8) (full f8) (full g8) (full h8)
    (full i8) (full j8) (full k8) (full l8) (full m8) (full n8) (full b9) (full c9) (full d9)
    (full e9) (full g9) (full h9) (full i9) (full j9) (full k9) (full l9) (full m9) (full c10)
    (full d10) (full e10) (full f10) (full g10) (full h10) (full i10) (full j10) (full k10)
    (full l10) (full d11) (full e11) (full f11) (full g11) (full h11) (full i11) (full j11)
    (full k11) (full l11) (full f12) (full g12) (full h12) (full i12) (full j12) (full k12)
    (full f13) (full g13) (full h13) (full i13) (full j13) (full g14) (full h14) (full h15)
    (empty h1) (empty g2) (empty h2) (empty i2) (empty f3) (empty g3) (empty h3) (empty i3)
    (empty f4) (empty g4) (empty h4) (empty i4) (empty j4) (empty k4) (empty g5) (empty h5)
    (empty i5) (empty g6) (empty l6) (empty f7) (empty g7) (empty o8) (empty f9) (empty n9)
    (empty m10) (empty e12) (empty i14)
    (transition h1 h2 h3) (transition g2 h2 i2) (transition g2 g3 g4) (transition h2 h3 h4)
    (transition i2 i3 i4) (transition f3 g3 h3) (transition f3 f4 f5) (transition g3 h3 i3)
    (transition g3 g4 g5) (transition h3 i3 j3) (transition h3 h4 h5) (transition i3 i4 i5)
    (transition j3 j4 j5) (transition e4 f4 g4) (transition e4 e5 e6) (transition f4 g4 h4)
    (transition f4 f5 f6) (transition g4 h4 i4) (transition g4 g5 g6) (transition h4 i4 j4)
    (transition h4 h5 h6) (transition i4 j4 k4) (transition i4 i5 i6) (transition j4 j5 j6)
    (transition k4 k5 k6) (transition d5 e5 f5) (transition d5 d6 d7) (transition e5 f5 g5)
    (transition e5 e6 e7) (transition f5 g5 h5) (transition f5 f6 f7) (transition g5 h5 i5)
    (transition g5 g6 g7) (transition h5 i5 j5) (transition h5 h6 h7) (transition i5 j5 k5)
    (transition i5 i6 i7) (transition j5 k5 l5) (transition j5 j6 j7) (transition k5 k6 k7)
    (transition l5 l6 l7) (transition c6 d6 e6) (transition c6 c7 c8) (transition d6 e6 f6)
    (transition d6 d7 d8) (transition e6 f6 g6) (transition e6 e7 e8) (transition f6 g6 h6)
    (transition f6 f7 f8) (transition g6 h6 i6) (transition g6 g7 g8) (transition h6 i6 j6)
    (transition h6 h7 h8) (transition i6 j6 k6) (transition i6 i7 i8) (transition j6 k6 l6)
    (transition j6 j7 j8) (transition k6 l6 m6) (transition k6 k7 k8) (transition l6 l7 l8)
    (transition m6 m7 m8) (transition b7 c7 d7) (transition b7 b8 b9) (transition c7 d7 e7)
    (transition c7 c8 c9) (transition d7 e7 f7) (transition d7 d8 d9) (transition e7 f7 g7)
    (transition e7 e8 e9) (transition f7 g7 h7) (transition f7 f8 f9) (transition g7 h7 i7)
    (transition g7 g8 g9) (transition h7 i7 j7) (transition h7 h8 h9) (transition i7 j7 k7)
    (transition i7 i8 i9) (transition j7 k7 l7) (transition j7 j8 j9) (transition k7 l7 m7)
    (transition k7 k8 k9) (transition l7 m7 n7) (transition l7 l8 l9) (transition m7 m8 m9)
    (transition n7 n8 n9) (transition a8 b8 c8) (transition b8 c8 d8) (transition c8 d8 e8)
    (transition c8 c9 c10) (transition d8 e8 f8) (transition d8 d9 d10) (transition e8 f8 g8)
    (transition e8 e9 e10) (transition f8 g8 h8) (transition f8 f9 f10) (transition g8 h8 i8)
    (transition g8 g9 g10) (transition h8 i8 j8) (transition h8 h9 h10) (transition i8 j8 k8)
    (transition i8 i9 i10) (transition j8 k8 l8) (transition j8 j9 j10) (transition k8 l8 m8)
    (transition k8 k9 k10) (transition l8 m8 n8) (transition l8 l9 l10) (transition m8 n8 o8)
    (transition m8 m9 m10) (transition b9 c9 d9) (transition c9 d9 e9) (transition d9 e9 f9)
    (transition d9 d10 d11) (transition e9 f9 g9) (transition e9 e10 e11) (transition f9 g9 h9)
    (transition f9 f10 f11) (transition g9 h9 i9) (transition g9 g10 g11) (transition h9 i9 j9)
    (transition h9 h10 h11) (transition i9 j9 k9) (transition i9 i10 i11) (transition j9 k9 l9)
    (transition j9 j10 j11) (transition k9 l9 m9) (transition k9 k10 k11) (transition l9 m9 n9)
    (transition l9 l10 l11) (transition c10 d10 e10) (transition d10 e10 f10)
    (transition e10 f10 g10) (transition e10 e11 e12) (transition f10 g10 h10)
    (transition f10 f11 f12) (transition g10 h10 i10) (transition g10 g11 g12)
    (transition h10 i10 j10) (transition h10 h11 h12) (transition i10 j10 k10)
    (transition i10 i11 i12) (transition j10 k10 l10) (transition j10 j11 j12)
    (transition k10 l10 m10) (transition k10 k11 k12) (transition d11 e11 f11)
    (transition e11 f11 g11) (transition f11 g11 h11) (transition f11 f12 f13)
    (transition g11 h11 i11) (transition g11 g12 g13) (transition h11 i11 j11)
    (transition h11 h12 h13) (transition i11 j11 k11) (transition i11 i12 i13)
    (transition j11 k11 l11) (transition j11 j12 j13) (transition e12 f12 g12)
    (transition f12 g12 h12) (transition g12 h12 i12) (transition g12 g13 g14)
    (transition h12 i12 j12) (transition h12 h13 h14) (transition i12 j12 k12)
    (transition i12 i13 i14) (transition f13 g13 h13) (transition g13 h13 i13)
    (transition h13 i13 j13) (transition h13 h14 h15) (transition g14 h14 i14))
  (:goal (and
    (full f7)
    (empty h1) (empty g2) (empty h2) (empty i2) (empty f3) (empty g3) (empty h3) (empty i3)
    (empty j3) (empty e4) (empty f4) (empty g4) (empty h4) (empty i4) (empty j4) (empty k4)
    (empty d5) (empty e5) (empty f5) (empty g5) (empty h5) (empty i5) (empty j5) (empty k5)
    (empty l5) (empty c6) (empty d6) (empty e6) (empty f6) (empty g6) (empty h6) (empty i6)
    (empty j6) (empty k6) (empty l6) (empty m6) (empty b7) (empty c7) (empty d7) (empty e7)
    (empty g7) (empty h7) (empty i7) (empty j7) (empty k7) (empty l7) (empty m7) (empty n7)
    (empty a8) (empty b8) (empty c8) (empty d8) (empty e8) (empty f8) (empty g8) (empty h8)
    (empty i8) (empty j8) (empty k8) (empty l8) (empty m8) (empty n8) (empty o8) (empty b9)
    (empty c9) (empty d9) (empty e9) (empty f9) (empty g9) (empty h9) (empty i9) (empty j9)
    (empty k9) (empty l9) (empty m9) (empty n9) (empty c10) (empty d10) (empty e10) (empty f10)
    (empty g10) (empty h10) (empty i10) (empty j10) (empty k10) (empty l10) (empty m10) (empty d11)
    (empty e11) (empty f11) (empty g11) (empty h11) (empty i11) (empty j11) (empty k11) (empty l11)
    (empty e12) (empty f12) (empty g12) (empty h12) (empty i12) (empty j12) (empty k12) (empty f13)
    (empty g13) (empty h13) (empty i13) (empty j13) (empty g14) (empty h14) (empty i14) (empty h15))))

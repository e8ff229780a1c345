; lattice: triangular
; start:
;   xxxxxx
;   xxxxxxx
;   xxxxxxxx
;   xxxxxxxxx
;   xxxxxx.xxx
;   xxxxxxxxxxx
;    xxx...xxxx
;     xx......x
;      x......x
;       x......
;        .....x
; goal:
;   ......
;   .......
;   ...x....
;   .........
;   ..........
;   ...........
;    ..........
;     .........
;      ........
;       .......
;        ......
(define (problem holes-91-pegs-64)
  (:domain peg-solitaire-strips)
  (:objects
    a1 b1 c1 d1 e1 f1 a2 b2 c2 d2 e2 f2 g2 a3 b3 c3 d3 e3 f3 g3 h3 a4 b4 c4 d4 e4 f4 g4 h4 i4 a5 b5
    c5 d5 e5 f5 g5 h5 i5 j5 a6 b6 c6 d6 e6 f6 g6 h6 i6 j6 k6 b7 c7 d7 e7 f7 g7 h7 i7 j7 k7 c8 d8 e8
    f8 g8 h8 i8 j8 k8 d9 e9 f9 g9 h9 i9 j9 k9 e10 f10 g10 h10 i10 j10 k10 f11 g11 h11 i11 j11 k11)
  (:init
    (full a1) (full b1) (full c1) (full d1) (full e1) (full f1) (full a2) (full b2) (full c2)
    (full d2) (full e2) (full f2) (full g2) (full a3) (full b3) (full c3) (full d3) (full e3)
    (full f3) (full g3) (full h3) (full a4) (full b4) (full c4) (full d4) (full e4) (full f4)
    (full g4) (full h4) (full i4) (full a5) (full b5) (full c5) (full d5) (full e5) (full f5)
    (full h5) (full i5) (full j5) (full a6) (full b6) (full c6) (full d6) (full e6) (full f6)
    (full g6) (full h6) (full i6) (full j6) (full k6) (full b7) (full c7) (full d7) (full h7)
    (full i7) (full j7) (full k7) (full c8) (full d8) (full k8) (full d9) (full k9) (full e10)
    (full k11)
    (empty g5) (empty e7) (empty f7) (empty g7) (empty e8) (empty f8) (empty g8) (empty h8)
    (empty i8) (empty j8) (empty e9) (empty f9) (empty g9) (empty h9) (empty i9) (empty j9)
    (empty f10) (empty g10) (empty h10) (empty i10) (empty j10) (empty k10) (empty f11) (empty g11)
    (empty h11) (empty i11) (empty j11)
    (transition a1 b1 c1) (transition a1 a2 a3) (transition a1 b2 c3) (transition b1 c1 d1)
    (transition b1 b2 b3) (transition b1 c2 d3) (transition c1 d1 e1) (transition c1 c2 c3)
    (transition c1 d2 e3) (transition d1 e1 f1) (transition d1 d2 d3) (transition d1 e2 f3)
    (transition e1 e2 e3) (transition e1 f2 g3) (transition f1 f2 f3) (transition f1 g2 h3)
    (transition a2 b2 c2) (transition a2 a3 a4) (transition a2 b3 c4) (transition b2 c2 d2)
    (transition b2 b3 b4) (transition b2 c3 d4) (transition c2 d2 e2) (transition c2 c3 c4)
    (transition c2 d3 e4) (transition d2 e2 f2) (transition d2 d3 d4) (transition d2 e3 f4)
    (transition e2 f2 g2) (transition e2 e3 e4) (transition e2 f3 g4) (transition f2 f3 f4)
    (transition f2 g3 h4) (transition g2 g3 g4) (transition g2 h3 i4) (transition a3 b3 c3)
    (transition a3 a4 a5) (transition a3 b4 c5) (transition b3 c3 d3) (transition b3 b4 b5)
    (transition b3 c4 d5) (transition c3 d3 e3) (transition c3 c4 c5) (transition c3 d4 e5)
    (transition d3 e3 f3) (transition d3 d4 d5) (transition d3 e4 f5) (transition e3 f3 g3)
    (transition e3 e4 e5) (transition e3 f4 g5) (transition f3 g3 h3) (transition f3 f4 f5)
    (transition f3 g4 h5) (transition g3 g4 g5) (transition g3 h4 i5) (transition h3 h4 h5)
    (transition h3 i4 j5) (transition a4 b4 c4) (transition a4 a5 a6) (transition a4 b5 c6)
    (transition b4 c4 d4) (transition b4 b5 b6) (transition b4 c5 d6) (transition c4 d4 e4)
    (transition c4 c5 c6) (transition c4 d5 e6) (transition d4 e4 f4) (transition d4 d5 d6)
    (transition d4 e5 f6) (transition e4 f4 g4) (transition e4 e5 e6) (transition e4 f5 g6)
    (transition f4 g4 h4) (transition f4 f5 f6) (transition f4 g5 h6) (transition g4 h4 i4)
    (transition g4 g5 g6) (transition g4 h5 i6) (transition h4 h5 h6) (transition h4 i5 j6)
    (transition i4 i5 i6) (transition i4 j5 k6) (transition a5 b5 c5) (transition a5 b6 c7)
    (transition b5 c5 d5) (transition b5 b6 b7) (transition b5 c6 d7) (transition c5 d5 e5)
    (transition c5 c6 c7) (transition c5 d6 e7) (transition d5 e5 f5) (transition d5 d6 d7)
    (transition d5 e6 f7) (transition e5 f5 g5) (transition e5 e6 e7) (transition e5 f6 g7)
    (transition f5 g5 h5) (transition f5 f6 f7) (transition f5 g6 h7) (transition g5 h5 i5)
    (transition g5 g6 g7) (transition g5 h6 i7) (transition h5 i5 j5) (transition h5 h6 h7)
    (transition h5 i6 j7) (transition i5 i6 i7) (transition i5 j6 k7) (transition j5 j6 j7)
    (transition a6 b6 c6) (transition a6 b7 c8) (transition b6 c6 d6) (transition b6 c7 d8)
    (transition c6 d6 e6) (transition c6 c7 c8) (transition c6 d7 e8) (transition d6 e6 f6)
    (transition d6 d7 d8) (transition d6 e7 f8) (transition e6 f6 g6) (transition e6 e7 e8)
    (transition e6 f7 g8) (transition f6 g6 h6) (transition f6 f7 f8) (transition f6 g7 h8)
    (transition g6 h6 i6) (transition g6 g7 g8) (transition g6 h7 i8) (transition h6 i6 j6)
    (transition h6 h7 h8) (transition h6 i7 j8) (transition i6 j6 k6) (transition i6 i7 i8)
    (transition i6 j7 k8) (transition j6 j7 j8) (transition k6 k7 k8) (transition b7 c7 d7)
    (transition b7 c8 d9) (transition c7 d7 e7) (transition c7 d8 e9) (transition d7 e7 f7)
    (transition d7 d8 d9) (transition d7 e8 f9) (transition e7 f7 g7) (transition e7 e8 e9)
    (transition e7 f8 g9) (transition f7 g7 h7) (transition f7 f8 f9) (transition f7 g8 h9)
    (transition g7 h7 i7) (transition g7 g8 g9) (transition g7 h8 i9) (transition h7 i7 j7)
    (transition h7 h8 h9) (transition h7 i8 j9) (transition i7 j7 k7) (transition i7 i8 i9)
    (transition i7 j8 k9) (transition j7 j8 j9) (transition k7 k8 k9) (transition c8 d8 e8)
    (transition c8 d9 e10) (transition d8 e8 f8) (transition d8 e9 f10) (transition e8 f8 g8)
    (transition e8 e9 e10) (transition e8 f9 g10) (transition f8 g8 h8) (transition f8 f9 f10)
    (transition f8 g9 h10) (transition g8 h8 i8) (transition g8 g9 g10) (transition g8 h9 i10)
    (transition h8 i8 j8) (transition h8 h9 h10) (transition h8 i9 j10) (transition i8 j8 k8)
    (transition i8 i9 i10) (transition i8 j9 k10) (transition j8 j9 j10) (transition k8 k9 k10)
    (transition d9 e9 f9) (transition d9 e10 f11) (transition e9 f9 g9) (transition e9 f10 g11)
    (transition f9 g9 h9) (transition f9 f10 f11) (transition f9 g10 h11) (transition g9 h9 i9)
    (transition g9 g10 g11) (transition g9 h10 i11) (transition h9 i9 j9) (transition h9 h10 h11)
    (transition h9 i10 j11) (transition i9 j9 k9) (transition i9 i10 i11) (transition i9 j10 k11)
    (transition j9 j10 j11) (transition k9 k10 k11) (transition e10 f10 g10)
    (transition f10 g10 h10) (transition g10 h10 i10) (transition h10 i10 j10)
    (transition i10 j10 k10) (transition f11 g11 h11) (transition g11 h11 i11)
    (transition h11 i11 j11) (transition i11 j11 k11))
  (:goal (and
    (full d3)
    (empty a1) (empty b1) (empty c1) (empty d1) (empty e1) (empty f1) (empty a2) (empty b2)
    (empty c2) (empty d2) (empty e2) (empty f2) (empty g2) (empty a3) (empty b3) (empty c3)
    (empty e3) (empty f3) (empty g3) (empty h3) (empty a4) (empty b4) (empty c4) (empty d4)
    (empty e4) (empty f4) (empty g4) (empty h4) (empty i4) (empty a5) (empty b5) (empty c5)
    (empty d5) (empty e5) (empty f5) (empty g5) (empty h5) (empty i5) (empty j5) (empty a6)
    (empty b6) (empty c6) (empty d6) (empty e6) (empty f6) (empty g6) (empty h6) (empty i6)
    (empty j6) (empty k6) (empty b7) (empty c7) (empty d7) (empty e7) (empty f7) (empty g7)
    (empty h7) (empty i7) (empty j7) (empty k7) (empty c8) (empty d8) (empty e8) (empty f8)
    (empty g8) (empty h8) (empty i8) (empty j8) (empty k8) (empty d9) (empty e9) (empty f9)
    (empty g9) (empty h9) (empty i9) (empty j9) (empty k9) (empty e10) (empty f10) (empty g10)
    (empty h10) (empty i10) (empty j10) (empty k10) (empty f11) (empty g11) (empty h11) (empty i11)
    (empty j11) (empty k11))))

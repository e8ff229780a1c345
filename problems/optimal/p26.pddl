; objective: fewest-moves
; lattice: triangular
; start:
;    x
;   xx.xxx
;    ....xx
;    ....xx
;     ..xxxxx
;      .xxxxx
;      xxxxxx
;       xxxxxx
;       xxxxx
; goal:
;    .
;   ......
;    ....x.
;    ......
;     .......
;      ......
;      ......
;       ......
;       .....
(define (problem holes-49-pegs-37)
  (:domain peg-solitaire-strips-moves)
  (:objects
    b1 a2 b2 c2 d2 e2 f2 b3 c3 d3 e3 f3 g3 b4 c4 d4 e4 f4 g4 c5 d5 e5 f5 g5 h5 i5 d6 e6 f6 g6 h6 i6
    d7 e7 f7 g7 h7 i7 e8 f8 g8 h8 i8 j8 e9 f9 g9 h9 i9)
  (:init
    (hand-free)
    (full b1) (full a2) (full b2) (full d2) (full e2) (full f2) (full f3) (full g3) (full f4)
    (full g4) (full e5) (full f5) (full g5) (full h5) (full i5) (full e6) (full f6) (full g6)
    (full h6) (full i6) (full d7) (full e7) (full f7) (full g7) (full h7) (full i7) (full e8)
    (full f8) (full g8) (full h8) (full i8) (full j8) (full e9) (full f9) (full g9) (full h9)
    (full i9)
    (empty c2) (empty b3) (empty c3) (empty d3) (empty e3) (empty b4) (empty c4) (empty d4)
    (empty e4) (empty c5) (empty d5) (empty d6)
    (in-line b1 b2 b3) (in-line b3 b2 b1) (in-line b1 c2 d3) (in-line d3 c2 b1) (in-line a2 b2 c2)
    (in-line c2 b2 a2) (in-line a2 b3 c4) (in-line c4 b3 a2) (in-line b2 c2 d2) (in-line d2 c2 b2)
    (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line b2 c3 d4) (in-line d4 c3 b2) (in-line c2 d2 e2)
    (in-line e2 d2 c2) (in-line c2 c3 c4) (in-line c4 c3 c2) (in-line c2 d3 e4) (in-line e4 d3 c2)
    (in-line d2 e2 f2) (in-line f2 e2 d2) (in-line d2 d3 d4) (in-line d4 d3 d2) (in-line d2 e3 f4)
    (in-line f4 e3 d2) (in-line e2 e3 e4) (in-line e4 e3 e2) (in-line e2 f3 g4) (in-line g4 f3 e2)
    (in-line f2 f3 f4) (in-line f4 f3 f2) (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line b3 c4 d5)
    (in-line d5 c4 b3) (in-line c3 d3 e3) (in-line e3 d3 c3) (in-line c3 c4 c5) (in-line c5 c4 c3)
    (in-line c3 d4 e5) (in-line e5 d4 c3) (in-line d3 e3 f3) (in-line f3 e3 d3) (in-line d3 d4 d5)
    (in-line d5 d4 d3) (in-line d3 e4 f5) (in-line f5 e4 d3) (in-line e3 f3 g3) (in-line g3 f3 e3)
    (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line e3 f4 g5) (in-line g5 f4 e3) (in-line f3 f4 f5)
    (in-line f5 f4 f3) (in-line f3 g4 h5) (in-line h5 g4 f3) (in-line g3 g4 g5) (in-line g5 g4 g3)
    (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line b4 c5 d6) (in-line d6 c5 b4) (in-line c4 d4 e4)
    (in-line e4 d4 c4) (in-line c4 d5 e6) (in-line e6 d5 c4) (in-line d4 e4 f4) (in-line f4 e4 d4)
    (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line d4 e5 f6) (in-line f6 e5 d4) (in-line e4 f4 g4)
    (in-line g4 f4 e4) (in-line e4 e5 e6) (in-line e6 e5 e4) (in-line e4 f5 g6) (in-line g6 f5 e4)
    (in-line f4 f5 f6) (in-line f6 f5 f4) (in-line f4 g5 h6) (in-line h6 g5 f4) (in-line g4 g5 g6)
    (in-line g6 g5 g4) (in-line g4 h5 i6) (in-line i6 h5 g4) (in-line c5 d5 e5) (in-line e5 d5 c5)
    (in-line c5 d6 e7) (in-line e7 d6 c5) (in-line d5 e5 f5) (in-line f5 e5 d5) (in-line d5 d6 d7)
    (in-line d7 d6 d5) (in-line d5 e6 f7) (in-line f7 e6 d5) (in-line e5 f5 g5) (in-line g5 f5 e5)
    (in-line e5 e6 e7) (in-line e7 e6 e5) (in-line e5 f6 g7) (in-line g7 f6 e5) (in-line f5 g5 h5)
    (in-line h5 g5 f5) (in-line f5 f6 f7) (in-line f7 f6 f5) (in-line f5 g6 h7) (in-line h7 g6 f5)
    (in-line g5 h5 i5) (in-line i5 h5 g5) (in-line g5 g6 g7) (in-line g7 g6 g5) (in-line g5 h6 i7)
    (in-line i7 h6 g5) (in-line h5 h6 h7) (in-line h7 h6 h5) (in-line i5 i6 i7) (in-line i7 i6 i5)
    (in-line d6 e6 f6) (in-line f6 e6 d6) (in-line d6 e7 f8) (in-line f8 e7 d6) (in-line e6 f6 g6)
    (in-line g6 f6 e6) (in-line e6 e7 e8) (in-line e8 e7 e6) (in-line e6 f7 g8) (in-line g8 f7 e6)
    (in-line f6 g6 h6) (in-line h6 g6 f6) (in-line f6 f7 f8) (in-line f8 f7 f6) (in-line f6 g7 h8)
    (in-line h8 g7 f6) (in-line g6 h6 i6) (in-line i6 h6 g6) (in-line g6 g7 g8) (in-line g8 g7 g6)
    (in-line g6 h7 i8) (in-line i8 h7 g6) (in-line h6 h7 h8) (in-line h8 h7 h6) (in-line h6 i7 j8)
    (in-line j8 i7 h6) (in-line i6 i7 i8) (in-line i8 i7 i6) (in-line d7 e7 f7) (in-line f7 e7 d7)
    (in-line d7 e8 f9) (in-line f9 e8 d7) (in-line e7 f7 g7) (in-line g7 f7 e7) (in-line e7 e8 e9)
    (in-line e9 e8 e7) (in-line e7 f8 g9) (in-line g9 f8 e7) (in-line f7 g7 h7) (in-line h7 g7 f7)
    (in-line f7 f8 f9) (in-line f9 f8 f7) (in-line f7 g8 h9) (in-line h9 g8 f7) (in-line g7 h7 i7)
    (in-line i7 h7 g7) (in-line g7 g8 g9) (in-line g9 g8 g7) (in-line g7 h8 i9) (in-line i9 h8 g7)
    (in-line h7 h8 h9) (in-line h9 h8 h7) (in-line i7 i8 i9) (in-line i9 i8 i7) (in-line e8 f8 g8)
    (in-line g8 f8 e8) (in-line f8 g8 h8) (in-line h8 g8 f8) (in-line g8 h8 i8) (in-line i8 h8 g8)
    (in-line h8 i8 j8) (in-line j8 i8 h8) (in-line e9 f9 g9) (in-line g9 f9 e9) (in-line f9 g9 h9)
    (in-line h9 g9 f9) (in-line g9 h9 i9) (in-line i9 h9 g9))
  (:goal (and
    (full f3)
    (empty b1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2) (empty f2) (empty b3)
    (empty c3) (empty d3) (empty e3) (empty g3) (empty b4) (empty c4) (empty d4) (empty e4)
    (empty f4) (empty g4) (empty c5) (empty d5) (empty e5) (empty f5) (empty g5) (empty h5)
    (empty i5) (empty d6) (empty e6) (empty f6) (empty g6) (empty h6) (empty i6) (empty d7)
    (empty e7) (empty f7) (empty g7) (empty h7) (empty i7) (empty e8) (empty f8) (empty g8)
    (empty h8) (empty i8) (empty j8) (empty e9) (empty f9) (empty g9) (empty h9) (empty i9))))

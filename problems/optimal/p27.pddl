; objective: fewest-moves
; lattice: square
; start:
;      .
;      .xxx
;   x....x.x
;   .....xxx
;   xxxx.xxxx
;   xxxxxxxxx
;    xxxxxxxx
;     xxx x.
;         xx
; goal:
;      .
;      ....
;   ........
;   .......x
;   .........
;   .........
;    ........
;     ... ..
;         ..
(define (problem holes-54-pegs-40)
  (:domain peg-solitaire-strips-moves)
  (:objects
    d1 d2 e2 f2 g2 a3 b3 c3 d3 e3 f3 g3 h3 a4 b4 c4 d4 e4 f4 g4 h4 a5 b5 c5 d5 e5 f5 g5 h5 i5 a6 b6
    c6 d6 e6 f6 g6 h6 i6 b7 c7 d7 e7 f7 g7 h7 i7 c8 d8 e8 g8 h8 g9 h9)
  (:init
    (hand-free)
    (full e2) (full f2) (full g2) (full a3) (full f3) (full h3) (full f4) (full g4) (full h4)
    (full a5) (full b5) (full c5) (full d5) (full f5) (full g5) (full h5) (full i5) (full a6)
    (full b6) (full c6) (full d6) (full e6) (full f6) (full g6) (full h6) (full i6) (full b7)
    (full c7) (full d7) (full e7) (full f7) (full g7) (full h7) (full i7) (full c8) (full d8)
    (full e8) (full g8) (full g9) (full h9)
    (empty d1) (empty d2) (empty b3) (empty c3) (empty d3) (empty e3) (empty g3) (empty a4)
    (empty b4) (empty c4) (empty d4) (empty e4) (empty e5) (empty h8)
    (in-line d1 d2 d3) (in-line d3 d2 d1) (in-line d2 e2 f2) (in-line f2 e2 d2) (in-line d2 d3 d4)
    (in-line d4 d3 d2) (in-line e2 f2 g2) (in-line g2 f2 e2) (in-line e2 e3 e4) (in-line e4 e3 e2)
    (in-line f2 f3 f4) (in-line f4 f3 f2) (in-line g2 g3 g4) (in-line g4 g3 g2) (in-line a3 b3 c3)
    (in-line c3 b3 a3) (in-line a3 a4 a5) (in-line a5 a4 a3) (in-line b3 c3 d3) (in-line d3 c3 b3)
    (in-line b3 b4 b5) (in-line b5 b4 b3) (in-line c3 d3 e3) (in-line e3 d3 c3) (in-line c3 c4 c5)
    (in-line c5 c4 c3) (in-line d3 e3 f3) (in-line f3 e3 d3) (in-line d3 d4 d5) (in-line d5 d4 d3)
    (in-line e3 f3 g3) (in-line g3 f3 e3) (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line f3 g3 h3)
    (in-line h3 g3 f3) (in-line f3 f4 f5) (in-line f5 f4 f3) (in-line g3 g4 g5) (in-line g5 g4 g3)
    (in-line h3 h4 h5) (in-line h5 h4 h3) (in-line a4 b4 c4) (in-line c4 b4 a4) (in-line a4 a5 a6)
    (in-line a6 a5 a4) (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line b4 b5 b6) (in-line b6 b5 b4)
    (in-line c4 d4 e4) (in-line e4 d4 c4) (in-line c4 c5 c6) (in-line c6 c5 c4) (in-line d4 e4 f4)
    (in-line f4 e4 d4) (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line e4 f4 g4) (in-line g4 f4 e4)
    (in-line e4 e5 e6) (in-line e6 e5 e4) (in-line f4 g4 h4) (in-line h4 g4 f4) (in-line f4 f5 f6)
    (in-line f6 f5 f4) (in-line g4 g5 g6) (in-line g6 g5 g4) (in-line h4 h5 h6) (in-line h6 h5 h4)
    (in-line a5 b5 c5) (in-line c5 b5 a5) (in-line b5 c5 d5) (in-line d5 c5 b5) (in-line b5 b6 b7)
    (in-line b7 b6 b5) (in-line c5 d5 e5) (in-line e5 d5 c5) (in-line c5 c6 c7) (in-line c7 c6 c5)
    (in-line d5 e5 f5) (in-line f5 e5 d5) (in-line d5 d6 d7) (in-line d7 d6 d5) (in-line e5 f5 g5)
    (in-line g5 f5 e5) (in-line e5 e6 e7) (in-line e7 e6 e5) (in-line f5 g5 h5) (in-line h5 g5 f5)
    (in-line f5 f6 f7) (in-line f7 f6 f5) (in-line g5 h5 i5) (in-line i5 h5 g5) (in-line g5 g6 g7)
    (in-line g7 g6 g5) (in-line h5 h6 h7) (in-line h7 h6 h5) (in-line i5 i6 i7) (in-line i7 i6 i5)
    (in-line a6 b6 c6) (in-line c6 b6 a6) (in-line b6 c6 d6) (in-line d6 c6 b6) (in-line c6 d6 e6)
    (in-line e6 d6 c6) (in-line c6 c7 c8) (in-line c8 c7 c6) (in-line d6 e6 f6) (in-line f6 e6 d6)
    (in-line d6 d7 d8) (in-line d8 d7 d6) (in-line e6 f6 g6) (in-line g6 f6 e6) (in-line e6 e7 e8)
    (in-line e8 e7 e6) (in-line f6 g6 h6) (in-line h6 g6 f6) (in-line g6 h6 i6) (in-line i6 h6 g6)
    (in-line g6 g7 g8) (in-line g8 g7 g6) (in-line h6 h7 h8) (in-line h8 h7 h6) (in-line b7 c7 d7)
    (in-line d7 c7 b7) (in-line c7 d7 e7) (in-line e7 d7 c7) (in-line d7 e7 f7) (in-line f7 e7 d7)
    (in-line e7 f7 g7) (in-line g7 f7 e7) (in-line f7 g7 h7) (in-line h7 g7 f7) (in-line g7 h7 i7)
    (in-line i7 h7 g7) (in-line g7 g8 g9) (in-line g9 g8 g7) (in-line h7 h8 h9) (in-line h9 h8 h7)
    (in-line c8 d8 e8) (in-line e8 d8 c8))
  (:goal (and
    (full h4)
    (empty d1) (empty d2) (empty e2) (empty f2) (empty g2) (empty a3) (empty b3) (empty c3)
    (empty d3) (empty e3) (empty f3) (empty g3) (empty h3) (empty a4) (empty b4) (empty c4)
    (empty d4) (empty e4) (empty f4) (empty g4) (empty a5) (empty b5) (empty c5) (empty d5)
    (empty e5) (empty f5) (empty g5) (empty h5) (empty i5) (empty a6) (empty b6) (empty c6)
    (empty d6) (empty e6) (empty f6) (empty g6) (empty h6) (empty i6) (empty b7) (empty c7)
    (empty d7) (empty e7) (empty f7) (empty g7) (empty h7) (empty i7) (empty c8) (empty d8)
    (empty e8) (empty g8) (empty h8) (empty g9) (empty h9))))

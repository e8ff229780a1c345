; objective: fewest-moves
; lattice: square
; start:
;      .xx
;      xxx
;      xxx
;   .xxxxx...
;   xxx..xx..
;   xxxxxxxx.
;      x.x
;      xxx
;      xxx
; goal:
;      ...
;      ...
;      ...
;   .........
;   .........
;   x........
;      ...
;      ...
;      ...
(define (problem holes-45-pegs-34)
  (:domain peg-solitaire-strips-moves)
  (:objects
    d1 e1 f1 d2 e2 f2 d3 e3 f3 a4 b4 c4 d4 e4 f4 g4 h4 i4 a5 b5 c5 d5 e5 f5 g5 h5 i5 a6 b6 c6 d6 e6
    f6 g6 h6 i6 d7 e7 f7 d8 e8 f8 d9 e9 f9)
  (:init
    (hand-free)
    (full e1) (full f1) (full d2) (full e2) (full f2) (full d3) (full e3) (full f3) (full b4)
    (full c4) (full d4) (full e4) (full f4) (full a5) (full b5) (full c5) (full f5) (full g5)
    (full a6) (full b6) (full c6) (full d6) (full e6) (full f6) (full g6) (full h6) (full d7)
    (full f7) (full d8) (full e8) (full f8) (full d9) (full e9) (full f9)
    (empty d1) (empty a4) (empty g4) (empty h4) (empty i4) (empty d5) (empty e5) (empty h5)
    (empty i5) (empty i6) (empty e7)
    (in-line d1 e1 f1) (in-line f1 e1 d1) (in-line d1 d2 d3) (in-line d3 d2 d1) (in-line e1 e2 e3)
    (in-line e3 e2 e1) (in-line f1 f2 f3) (in-line f3 f2 f1) (in-line d2 e2 f2) (in-line f2 e2 d2)
    (in-line d2 d3 d4) (in-line d4 d3 d2) (in-line e2 e3 e4) (in-line e4 e3 e2) (in-line f2 f3 f4)
    (in-line f4 f3 f2) (in-line d3 e3 f3) (in-line f3 e3 d3) (in-line d3 d4 d5) (in-line d5 d4 d3)
    (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line f3 f4 f5) (in-line f5 f4 f3) (in-line a4 b4 c4)
    (in-line c4 b4 a4) (in-line a4 a5 a6) (in-line a6 a5 a4) (in-line b4 c4 d4) (in-line d4 c4 b4)
    (in-line b4 b5 b6) (in-line b6 b5 b4) (in-line c4 d4 e4) (in-line e4 d4 c4) (in-line c4 c5 c6)
    (in-line c6 c5 c4) (in-line d4 e4 f4) (in-line f4 e4 d4) (in-line d4 d5 d6) (in-line d6 d5 d4)
    (in-line e4 f4 g4) (in-line g4 f4 e4) (in-line e4 e5 e6) (in-line e6 e5 e4) (in-line f4 g4 h4)
    (in-line h4 g4 f4) (in-line f4 f5 f6) (in-line f6 f5 f4) (in-line g4 h4 i4) (in-line i4 h4 g4)
    (in-line g4 g5 g6) (in-line g6 g5 g4) (in-line h4 h5 h6) (in-line h6 h5 h4) (in-line i4 i5 i6)
    (in-line i6 i5 i4) (in-line a5 b5 c5) (in-line c5 b5 a5) (in-line b5 c5 d5) (in-line d5 c5 b5)
    (in-line c5 d5 e5) (in-line e5 d5 c5) (in-line d5 e5 f5) (in-line f5 e5 d5) (in-line d5 d6 d7)
    (in-line d7 d6 d5) (in-line e5 f5 g5) (in-line g5 f5 e5) (in-line e5 e6 e7) (in-line e7 e6 e5)
    (in-line f5 g5 h5) (in-line h5 g5 f5) (in-line f5 f6 f7) (in-line f7 f6 f5) (in-line g5 h5 i5)
    (in-line i5 h5 g5) (in-line a6 b6 c6) (in-line c6 b6 a6) (in-line b6 c6 d6) (in-line d6 c6 b6)
    (in-line c6 d6 e6) (in-line e6 d6 c6) (in-line d6 e6 f6) (in-line f6 e6 d6) (in-line d6 d7 d8)
    (in-line d8 d7 d6) (in-line e6 f6 g6) (in-line g6 f6 e6) (in-line e6 e7 e8) (in-line e8 e7 e6)
    (in-line f6 g6 h6) (in-line h6 g6 f6) (in-line f6 f7 f8) (in-line f8 f7 f6) (in-line g6 h6 i6)
    (in-line i6 h6 g6) (in-line d7 e7 f7) (in-line f7 e7 d7) (in-line d7 d8 d9) (in-line d9 d8 d7)
    (in-line e7 e8 e9) (in-line e9 e8 e7) (in-line f7 f8 f9) (in-line f9 f8 f7) (in-line d8 e8 f8)
    (in-line f8 e8 d8) (in-line d9 e9 f9) (in-line f9 e9 d9))
  (:goal (and
    (full a6)
    (empty d1) (empty e1) (empty f1) (empty d2) (empty e2) (empty f2) (empty d3) (empty e3)
    (empty f3) (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4) (empty g4)
    (empty h4) (empty i4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5) (empty f5)
    (empty g5) (empty h5) (empty i5) (empty b6) (empty c6) (empty d6) (empty e6) (empty f6)
    (empty g6) (empty h6) (empty i6) (empty d7) (empty e7) (empty f7) (empty d8) (empty e8)
    (empty f8) (empty d9) (empty e9) (empty f9))))

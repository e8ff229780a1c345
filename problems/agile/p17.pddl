; lattice: square
; start:
;    xxxx
;    xxxxx
;   xxxxx..
;   ....xxx
;    ...xxx
;    ...xxx
;   xxxxxxx
;   xxxxxxx
;    .xxxx.
;         x
; goal:
;    ....
;    .....
;   .......
;   .......
;    ......
;    ......
;   ....x..
;   .......
;    ......
;         .
(define (problem holes-56-pegs-42)
  (:domain peg-solitaire-strips)
  (:objects
    b1 c1 d1 e1 b2 c2 d2 e2 f2 a3 b3 c3 d3 e3 f3 g3 a4 b4 c4 d4 e4 f4 g4 b5 c5 d5 e5 f5 g5 b6 c6 d6
    e6 f6 g6 a7 b7 c7 d7 e7 f7 g7 a8 b8 c8 d8 e8 f8 g8 b9 c9 d9 e9 f9 g9 g10)
  (:init
    (full b1) (full c1) (full d1) (full e1) (full b2) (full c2) (full d2) (full e2) (full f2)
    (full a3) (full b3) (full c3) (full d3) (full e3) (full e4) (full f4) (full g4) (full e5)
    (full f5) (full g5) (full e6) (full f6) (full g6) (full a7) (full b7) (full c7) (full d7)
    (full e7) (full f7) (full g7) (full a8) (full b8) (full c8) (full d8) (full e8) (full f8)
    (full g8) (full c9) (full d9) (full e9) (full f9) (full g10)
    (empty f3) (empty g3) (empty a4) (empty b4) (empty c4) (empty d4) (empty b5) (empty c5)
    (empty d5) (empty b6) (empty c6) (empty d6) (empty b9) (empty g9)
    (transition b1 c1 d1) (transition b1 b2 b3) (transition c1 d1 e1) (transition c1 c2 c3)
    (transition d1 d2 d3) (transition e1 e2 e3) (transition b2 c2 d2) (transition b2 b3 b4)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 e2 f2) (transition d2 d3 d4)
    (transition e2 e3 e4) (transition f2 f3 f4) (transition a3 b3 c3) (transition b3 c3 d3)
    (transition b3 b4 b5) (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 e3 f3)
    (transition d3 d4 d5) (transition e3 f3 g3) (transition e3 e4 e5) (transition f3 f4 f5)
    (transition g3 g4 g5) (transition a4 b4 c4) (transition b4 c4 d4) (transition b4 b5 b6)
    (transition c4 d4 e4) (transition c4 c5 c6) (transition d4 e4 f4) (transition d4 d5 d6)
    (transition e4 f4 g4) (transition e4 e5 e6) (transition f4 f5 f6) (transition g4 g5 g6)
    (transition b5 c5 d5) (transition b5 b6 b7) (transition c5 d5 e5) (transition c5 c6 c7)
    (transition d5 e5 f5) (transition d5 d6 d7) (transition e5 f5 g5) (transition e5 e6 e7)
    (transition f5 f6 f7) (transition g5 g6 g7) (transition b6 c6 d6) (transition b6 b7 b8)
    (transition c6 d6 e6) (transition c6 c7 c8) (transition d6 e6 f6) (transition d6 d7 d8)
    (transition e6 f6 g6) (transition e6 e7 e8) (transition f6 f7 f8) (transition g6 g7 g8)
    (transition a7 b7 c7) (transition b7 c7 d7) (transition b7 b8 b9) (transition c7 d7 e7)
    (transition c7 c8 c9) (transition d7 e7 f7) (transition d7 d8 d9) (transition e7 f7 g7)
    (transition e7 e8 e9) (transition f7 f8 f9) (transition g7 g8 g9) (transition a8 b8 c8)
    (transition b8 c8 d8) (transition c8 d8 e8) (transition d8 e8 f8) (transition e8 f8 g8)
    (transition g8 g9 g10) (transition b9 c9 d9) (transition c9 d9 e9) (transition d9 e9 f9)
    (transition e9 f9 g9))
  (:goal (and
    (full e7)
    (empty b1) (empty c1) (empty d1) (empty e1) (empty b2) (empty c2) (empty d2) (empty e2)
    (empty f2) (empty a3) (empty b3) (empty c3) (empty d3) (empty e3) (empty f3) (empty g3)
    (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4) (empty g4) (empty b5)
    (empty c5) (empty d5) (empty e5) (empty f5) (empty g5) (empty b6) (empty c6) (empty d6)
    (empty e6) (empty f6) (empty g6) (empty a7) (empty b7) (empty c7) (empty d7) (empty f7)
    (empty g7) (empty a8) (empty b8) (empty c8) (empty d8) (empty e8) (empty f8) (empty g8)
    (empty b9) (empty c9) (empty d9) (empty e9) (empty f9) (empty g9) (empty g10))))

; lattice: square
; start:
;    xx
;    x....
;   ..x..x
;   ..xxxx
;   xxxxxxx
;   xxxx.xx
;   xxxxxxx
;    x  xx
; goal:
;    ..
;    .....
;   ......
;   ......
;   .....x.
;   .......
;   .......
;    .  ..
(define (problem holes-43-pegs-32)
  (:domain peg-solitaire-strips)
  (:objects
    b1 c1 b2 c2 d2 e2 f2 a3 b3 c3 d3 e3 f3 a4 b4 c4 d4 e4 f4 a5 b5 c5 d5 e5 f5 g5 a6 b6 c6 d6 e6 f6
    g6 a7 b7 c7 d7 e7 f7 g7 b8 e8 f8)
  (:init
    (full b1) (full c1) (full b2) (full c3) (full f3) (full c4) (full d4) (full e4) (full f4)
    (full a5) (full b5) (full c5) (full d5) (full e5) (full f5) (full g5) (full a6) (full b6)
    (full c6) (full d6) (full f6) (full g6) (full a7) (full b7) (full c7) (full d7) (full e7)
    (full f7) (full g7) (full b8) (full e8) (full f8)
    (empty c2) (empty d2) (empty e2) (empty f2) (empty a3) (empty b3) (empty d3) (empty e3)
    (empty a4) (empty b4) (empty e6)
    (transition b1 b2 b3) (transition c1 c2 c3) (transition b2 c2 d2) (transition b2 b3 b4)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 e2 f2) (transition d2 d3 d4)
    (transition e2 e3 e4) (transition f2 f3 f4) (transition a3 b3 c3) (transition a3 a4 a5)
    (transition b3 c3 d3) (transition b3 b4 b5) (transition c3 d3 e3) (transition c3 c4 c5)
    (transition d3 e3 f3) (transition d3 d4 d5) (transition e3 e4 e5) (transition f3 f4 f5)
    (transition a4 b4 c4) (transition a4 a5 a6) (transition b4 c4 d4) (transition b4 b5 b6)
    (transition c4 d4 e4) (transition c4 c5 c6) (transition d4 e4 f4) (transition d4 d5 d6)
    (transition e4 e5 e6) (transition f4 f5 f6) (transition a5 b5 c5) (transition a5 a6 a7)
    (transition b5 c5 d5) (transition b5 b6 b7) (transition c5 d5 e5) (transition c5 c6 c7)
    (transition d5 e5 f5) (transition d5 d6 d7) (transition e5 f5 g5) (transition e5 e6 e7)
    (transition f5 f6 f7) (transition g5 g6 g7) (transition a6 b6 c6) (transition b6 c6 d6)
    (transition b6 b7 b8) (transition c6 d6 e6) (transition d6 e6 f6) (transition e6 f6 g6)
    (transition e6 e7 e8) (transition f6 f7 f8) (transition a7 b7 c7) (transition b7 c7 d7)
    (transition c7 d7 e7) (transition d7 e7 f7) (transition e7 f7 g7))
  (:goal (and
    (full f5)
    (empty b1) (empty c1) (empty b2) (empty c2) (empty d2) (empty e2) (empty f2) (empty a3)
    (empty b3) (empty c3) (empty d3) (empty e3) (empty f3) (empty a4) (empty b4) (empty c4)
    (empty d4) (empty e4) (empty f4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5)
    (empty g5) (empty a6) (empty b6) (empty c6) (empty d6) (empty e6) (empty f6) (empty g6)
    (empty a7) (empty b7) (empty c7) (empty d7) (empty e7) (empty f7) (empty g7) (empty b8)
    (empty e8) (empty f8))))

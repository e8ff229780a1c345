; lattice: square
; start:
;      xx
;      x.
;   xxxx.
;   x.x.x
;   xxx.x
;   ..x.x
;   xxxx
;   x.xxx
;      x
; goal:
;      ..
;      ..
;   ..x..
;   .....
;   .....
;   .....
;   ....
;   .....
;      .
(define (problem holes-34-pegs-25)
  (:domain peg-solitaire-strips)
  (:objects
    d1 e1 d2 e2 a3 b3 c3 d3 e3 a4 b4 c4 d4 e4 a5 b5 c5 d5 e5 a6 b6 c6 d6 e6 a7 b7 c7 d7 a8 b8 c8 d8
    e8 d9)
  (:init
    (full d1) (full e1) (full d2) (full a3) (full b3) (full c3) (full d3) (full a4) (full c4)
    (full e4) (full a5) (full b5) (full c5) (full e5) (full c6) (full e6) (full a7) (full b7)
    (full c7) (full d7) (full a8) (full c8) (full d8) (full e8) (full d9)
    (empty e2) (empty e3) (empty b4) (empty d4) (empty d5) (empty a6) (empty b6) (empty d6)
    (empty b8)
    (transition d1 d2 d3) (transition e1 e2 e3) (transition d2 d3 d4) (transition e2 e3 e4)
    (transition a3 b3 c3) (transition a3 a4 a5) (transition b3 c3 d3) (transition b3 b4 b5)
    (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 d4 d5) (transition e3 e4 e5)
    (transition a4 b4 c4) (transition a4 a5 a6) (transition b4 c4 d4) (transition b4 b5 b6)
    (transition c4 d4 e4) (transition c4 c5 c6) (transition d4 d5 d6) (transition e4 e5 e6)
    (transition a5 b5 c5) (transition a5 a6 a7) (transition b5 c5 d5) (transition b5 b6 b7)
    (transition c5 d5 e5) (transition c5 c6 c7) (transition d5 d6 d7) (transition a6 b6 c6)
    (transition a6 a7 a8) (transition b6 c6 d6) (transition b6 b7 b8) (transition c6 d6 e6)
    (transition c6 c7 c8) (transition d6 d7 d8) (transition a7 b7 c7) (transition b7 c7 d7)
    (transition d7 d8 d9) (transition a8 b8 c8) (transition b8 c8 d8) (transition c8 d8 e8))
  (:goal (and
    (full c3)
    (empty d1) (empty e1) (empty d2) (empty e2) (empty a3) (empty b3) (empty d3) (empty e3)
    (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty a5) (empty b5) (empty c5)
    (empty d5) (empty e5) (empty a6) (empty b6) (empty c6) (empty d6) (empty e6) (empty a7)
    (empty b7) (empty c7) (empty d7) (empty a8) (empty b8) (empty c8) (empty d8) (empty e8)
    (empty d9))))

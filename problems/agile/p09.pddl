; lattice: square
; start:
;   x
;   xx
;   xxxxxx
;   ...x.x
;    x..xx
;    xx.xx
;    xx
; goal:
;   .
;   ..
;   ......
;   .x....
;    .....
;    .....
;    ..
(define (problem holes-27-pegs-20)
  (:domain peg-solitaire-strips)
  (:objects
    a1 a2 b2 a3 b3 c3 d3 e3 f3 a4 b4 c4 d4 e4 f4 b5 c5 d5 e5 f5 b6 c6 d6 e6 f6 b7 c7)
  (:init
    (full a1) (full a2) (full b2) (full a3) (full b3) (full c3) (full d3) (full e3) (full f3)
    (full d4) (full f4) (full b5) (full e5) (full f5) (full b6) (full c6) (full e6) (full f6)
    (full b7) (full c7)
    (empty a4) (empty b4) (empty c4) (empty e4) (empty c5) (empty d5) (empty d6)
    (transition a1 a2 a3) (transition a2 a3 a4) (transition b2 b3 b4) (transition a3 b3 c3)
    (transition b3 c3 d3) (transition b3 b4 b5) (transition c3 d3 e3) (transition c3 c4 c5)
    (transition d3 e3 f3) (transition d3 d4 d5) (transition e3 e4 e5) (transition f3 f4 f5)
    (transition a4 b4 c4) (transition b4 c4 d4) (transition b4 b5 b6) (transition c4 d4 e4)
    (transition c4 c5 c6) (transition d4 e4 f4) (transition d4 d5 d6) (transition e4 e5 e6)
    (transition f4 f5 f6) (transition b5 c5 d5) (transition b5 b6 b7) (transition c5 d5 e5)
    (transition c5 c6 c7) (transition d5 e5 f5) (transition b6 c6 d6) (transition c6 d6 e6)
    (transition d6 e6 f6))
  (:goal (and
    (full b4)
    (empty a1) (empty a2) (empty b2) (empty a3) (empty b3) (empty c3) (empty d3) (empty e3)
    (empty f3) (empty a4) (empty c4) (empty d4) (empty e4) (empty f4) (empty b5) (empty c5)
    (empty d5) (empty e5) (empty f5) (empty b6) (empty c6) (empty d6) (empty e6) (empty f6)
    (empty b7) (empty c7))))

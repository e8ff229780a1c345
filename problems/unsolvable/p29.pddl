; lattice: square
; start:
;    xxxx
;   xxxxx
;    .xxx
;     xxx
;    x.xxx.
;    xx..x.
;    x.x.x
; goal:
;    ....
;   .....
;    ....
;     ...
;    .x....
;    ......
;    .....
(define (problem holes-33-pegs-25)
  (:domain peg-solitaire-strips)
  (:objects
    b1 c1 d1 e1 a2 b2 c2 d2 e2 b3 c3 d3 e3 c4 d4 e4 b5 c5 d5 e5 f5 g5 b6 c6 d6 e6 f6 g6 b7 c7 d7 e7
    f7)
  (:init
    (full b1) (full c1) (full d1) (full e1) (full a2) (full b2) (full c2) (full d2) (full e2)
    (full c3) (full d3) (full e3) (full c4) (full d4) (full e4) (full b5) (full d5) (full e5)
    (full f5) (full b6) (full c6) (full f6) (full b7) (full d7) (full f7)
    (empty b3) (empty c5) (empty g5) (empty d6) (empty e6) (empty g6) (empty c7) (empty e7)
    (transition b1 c1 d1) (transition b1 b2 b3) (transition c1 d1 e1) (transition c1 c2 c3)
    (transition d1 d2 d3) (transition e1 e2 e3) (transition a2 b2 c2) (transition b2 c2 d2)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 d3 d4) (transition e2 e3 e4)
    (transition b3 c3 d3) (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 d4 d5)
    (transition e3 e4 e5) (transition c4 d4 e4) (transition c4 c5 c6) (transition d4 d5 d6)
    (transition e4 e5 e6) (transition b5 c5 d5) (transition b5 b6 b7) (transition c5 d5 e5)
    (transition c5 c6 c7) (transition d5 e5 f5) (transition d5 d6 d7) (transition e5 f5 g5)
    (transition e5 e6 e7) (transition f5 f6 f7) (transition b6 c6 d6) (transition c6 d6 e6)
    (transition d6 e6 f6) (transition e6 f6 g6) (transition b7 c7 d7) (transition c7 d7 e7)
    (transition d7 e7 f7))
  (:goal (and
    (full c5)
    (empty b1) (empty c1) (empty d1) (empty e1) (empty a2) (empty b2) (empty c2) (empty d2)
    (empty e2) (empty b3) (empty c3) (empty d3) (empty e3) (empty c4) (empty d4) (empty e4)
    (empty b5) (empty d5) (empty e5) (empty f5) (empty g5) (empty b6) (empty c6) (empty d6)
    (empty e6) (empty f6) (empty g6) (empty b7) (empty c7) (empty d7) (empty e7) (empty f7))))

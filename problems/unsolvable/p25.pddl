; lattice: square
; start:
;    xx.
;   xx.xxx
;   xxxxxx
;     xx..
;     xx.x
;      xx.
;      xxx
;       .
; goal:
;    ...
;   x.....
;   ......
;     ....
;     ....
;      ...
;      ...
;       .
(define (problem holes-30-pegs-23)
  (:domain peg-solitaire-strips)
  (:objects
    b1 c1 d1 a2 b2 c2 d2 e2 f2 a3 b3 c3 d3 e3 f3 c4 d4 e4 f4 c5 d5 e5 f5 d6 e6 f6 d7 e7 f7 e8)
  (:init
    (full b1) (full c1) (full a2) (full b2) (full d2) (full e2) (full f2) (full a3) (full b3)
    (full c3) (full d3) (full e3) (full f3) (full c4) (full d4) (full c5) (full d5) (full f5)
    (full d6) (full e6) (full d7) (full e7) (full f7)
    (empty d1) (empty c2) (empty e4) (empty f4) (empty e5) (empty f6) (empty e8)
    (transition b1 c1 d1) (transition b1 b2 b3) (transition c1 c2 c3) (transition d1 d2 d3)
    (transition a2 b2 c2) (transition b2 c2 d2) (transition c2 d2 e2) (transition c2 c3 c4)
    (transition d2 e2 f2) (transition d2 d3 d4) (transition e2 e3 e4) (transition f2 f3 f4)
    (transition a3 b3 c3) (transition b3 c3 d3) (transition c3 d3 e3) (transition c3 c4 c5)
    (transition d3 e3 f3) (transition d3 d4 d5) (transition e3 e4 e5) (transition f3 f4 f5)
    (transition c4 d4 e4) (transition d4 e4 f4) (transition d4 d5 d6) (transition e4 e5 e6)
    (transition f4 f5 f6) (transition c5 d5 e5) (transition d5 e5 f5) (transition d5 d6 d7)
    (transition e5 e6 e7) (transition f5 f6 f7) (transition d6 e6 f6) (transition e6 e7 e8)
    (transition d7 e7 f7))
  (:goal (and
    (full a2)
    (empty b1) (empty c1) (empty d1) (empty b2) (empty c2) (empty d2) (empty e2) (empty f2)
    (empty a3) (empty b3) (empty c3) (empty d3) (empty e3) (empty f3) (empty c4) (empty d4)
    (empty e4) (empty f4) (empty c5) (empty d5) (empty e5) (empty f5) (empty d6) (empty e6)
    (empty f6) (empty d7) (empty e7) (empty f7) (empty e8))))

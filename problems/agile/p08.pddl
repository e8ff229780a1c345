; lattice: square
; start:
;   xxxxxx
;   xx..xx
;   x.xxxx
;   ..xxxx
; goal:
;   ......
;   ......
;   ......
;   x.....
(define (problem holes-24-pegs-19)
  (:domain peg-solitaire-strips)
  (:objects
    a1 b1 c1 d1 e1 f1 a2 b2 c2 d2 e2 f2 a3 b3 c3 d3 e3 f3 a4 b4 c4 d4 e4 f4)
  (:init
    (full a1) (full b1) (full c1) (full d1) (full e1) (full f1) (full a2) (full b2) (full e2)
    (full f2) (full a3) (full c3) (full d3) (full e3) (full f3) (full c4) (full d4) (full e4)
    (full f4)
    (empty c2) (empty d2) (empty b3) (empty a4) (empty b4)
    (transition a1 b1 c1) (transition a1 a2 a3) (transition b1 c1 d1) (transition b1 b2 b3)
    (transition c1 d1 e1) (transition c1 c2 c3) (transition d1 e1 f1) (transition d1 d2 d3)
    (transition e1 e2 e3) (transition f1 f2 f3) (transition a2 b2 c2) (transition a2 a3 a4)
    (transition b2 c2 d2) (transition b2 b3 b4) (transition c2 d2 e2) (transition c2 c3 c4)
    (transition d2 e2 f2) (transition d2 d3 d4) (transition e2 e3 e4) (transition f2 f3 f4)
    (transition a3 b3 c3) (transition b3 c3 d3) (transition c3 d3 e3) (transition d3 e3 f3)
    (transition a4 b4 c4) (transition b4 c4 d4) (transition c4 d4 e4) (transition d4 e4 f4))
  (:goal (and
    (full a4)
    (empty a1) (empty b1) (empty c1) (empty d1) (empty e1) (empty f1) (empty a2) (empty b2)
    (empty c2) (empty d2) (empty e2) (empty f2) (empty a3) (empty b3) (empty c3) (empty d3)
    (empty e3) (empty f3) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4))))

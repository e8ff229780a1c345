; lattice: square
; start:
;     xx.x
;   .xxxxxx
;   ..x.xxx
;   .xxxx
;   .xxxx
; goal:
;     ....
;   ......x
;   .......
;   .....
;   .....
(define (problem holes-28-pegs-21)
  (:domain peg-solitaire-strips)
  (:objects
    c1 d1 e1 f1 a2 b2 c2 d2 e2 f2 g2 a3 b3 c3 d3 e3 f3 g3 a4 b4 c4 d4 e4 a5 b5 c5 d5 e5)
  (:init
    (full c1) (full d1) (full f1) (full b2) (full c2) (full d2) (full e2) (full f2) (full g2)
    (full c3) (full e3) (full f3) (full g3) (full b4) (full c4) (full d4) (full e4) (full b5)
    (full c5) (full d5) (full e5)
    (empty e1) (empty a2) (empty a3) (empty b3) (empty d3) (empty a4) (empty a5)
    (transition c1 d1 e1) (transition c1 c2 c3) (transition d1 e1 f1) (transition d1 d2 d3)
    (transition e1 e2 e3) (transition f1 f2 f3) (transition a2 b2 c2) (transition a2 a3 a4)
    (transition b2 c2 d2) (transition b2 b3 b4) (transition c2 d2 e2) (transition c2 c3 c4)
    (transition d2 e2 f2) (transition d2 d3 d4) (transition e2 f2 g2) (transition e2 e3 e4)
    (transition a3 b3 c3) (transition a3 a4 a5) (transition b3 c3 d3) (transition b3 b4 b5)
    (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 e3 f3) (transition d3 d4 d5)
    (transition e3 f3 g3) (transition e3 e4 e5) (transition a4 b4 c4) (transition b4 c4 d4)
    (transition c4 d4 e4) (transition a5 b5 c5) (transition b5 c5 d5) (transition c5 d5 e5))
  (:goal (and
    (full g2)
    (empty c1) (empty d1) (empty e1) (empty f1) (empty a2) (empty b2) (empty c2) (empty d2)
    (empty e2) (empty f2) (empty a3) (empty b3) (empty c3) (empty d3) (empty e3) (empty f3)
    (empty g3) (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty a5) (empty b5)
    (empty c5) (empty d5) (empty e5))))

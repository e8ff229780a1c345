; lattice: square
; start:
;     x  x
;   x.xxxxx
;   xxxxxxx
;    ....xxx
;    x.xxx..
; goal:
;     .  .
;   .......
;   .......
;    .....x.
;    .......
(define (problem holes-30-pegs-22)
  (:domain peg-solitaire-strips)
  (:objects
    c1 f1 a2 b2 c2 d2 e2 f2 g2 a3 b3 c3 d3 e3 f3 g3 b4 c4 d4 e4 f4 g4 h4 b5 c5 d5 e5 f5 g5 h5)
  (:init
    (full c1) (full f1) (full a2) (full c2) (full d2) (full e2) (full f2) (full g2) (full a3)
    (full b3) (full c3) (full d3) (full e3) (full f3) (full g3) (full f4) (full g4) (full h4)
    (full b5) (full d5) (full e5) (full f5)
    (empty b2) (empty b4) (empty c4) (empty d4) (empty e4) (empty c5) (empty g5) (empty h5)
    (transition c1 c2 c3) (transition f1 f2 f3) (transition a2 b2 c2) (transition b2 c2 d2)
    (transition b2 b3 b4) (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 e2 f2)
    (transition d2 d3 d4) (transition e2 f2 g2) (transition e2 e3 e4) (transition f2 f3 f4)
    (transition g2 g3 g4) (transition a3 b3 c3) (transition b3 c3 d3) (transition b3 b4 b5)
    (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 e3 f3) (transition d3 d4 d5)
    (transition e3 f3 g3) (transition e3 e4 e5) (transition f3 f4 f5) (transition g3 g4 g5)
    (transition b4 c4 d4) (transition c4 d4 e4) (transition d4 e4 f4) (transition e4 f4 g4)
    (transition f4 g4 h4) (transition b5 c5 d5) (transition c5 d5 e5) (transition d5 e5 f5)
    (transition e5 f5 g5) (transition f5 g5 h5))
  (:goal (and
    (full g4)
    (empty c1) (empty f1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2) (empty f2)
    (empty g2) (empty a3) (empty b3) (empty c3) (empty d3) (empty e3) (empty f3) (empty g3)
    (empty b4) (empty c4) (empty d4) (empty e4) (empty f4) (empty h4) (empty b5) (empty c5)
    (empty d5) (empty e5) (empty f5) (empty g5) (empty h5))))

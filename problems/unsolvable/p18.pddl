; lattice: square
; start:
;     .x.
;   xxx.x.
;   .xxx.xx
;   xxxxxxx
;      x.x
; goal:
;     ...
;   ......
;   ....x..
;   .......
;      ...
(define (problem holes-26-pegs-19)
  (:domain peg-solitaire-strips)
  (:objects
    c1 d1 e1 a2 b2 c2 d2 e2 f2 a3 b3 c3 d3 e3 f3 g3 a4 b4 c4 d4 e4 f4 g4 d5 e5 f5)
  (:init
    (full d1) (full a2) (full b2) (full c2) (full e2) (full b3) (full c3) (full d3) (full f3)
    (full g3) (full a4) (full b4) (full c4) (full d4) (full e4) (full f4) (full g4) (full d5)
    (full f5)
    (empty c1) (empty e1) (empty d2) (empty f2) (empty a3) (empty e3) (empty e5)
    (transition c1 d1 e1) (transition c1 c2 c3) (transition d1 d2 d3) (transition e1 e2 e3)
    (transition a2 b2 c2) (transition a2 a3 a4) (transition b2 c2 d2) (transition b2 b3 b4)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 e2 f2) (transition d2 d3 d4)
    (transition e2 e3 e4) (transition f2 f3 f4) (transition a3 b3 c3) (transition b3 c3 d3)
    (transition c3 d3 e3) (transition d3 e3 f3) (transition d3 d4 d5) (transition e3 f3 g3)
    (transition e3 e4 e5) (transition f3 f4 f5) (transition a4 b4 c4) (transition b4 c4 d4)
    (transition c4 d4 e4) (transition d4 e4 f4) (transition e4 f4 g4) (transition d5 e5 f5))
  (:goal (and
    (full e3)
    (empty c1) (empty d1) (empty e1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2)
    (empty f2) (empty a3) (empty b3) (empty c3) (empty d3) (empty f3) (empty g3) (empty a4)
    (empty b4) (empty c4) (empty d4) (empty e4) (empty f4) (empty g4) (empty d5) (empty e5)
    (empty f5))))

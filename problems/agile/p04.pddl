; lattice: square
; start:
;      .xx
;   xxx.x.
;    xx..x
;    xxxxx
; goal:
;      .x.
;   ......
;    .....
;    .....
(define (problem holes-19-pegs-14)
  (:domain peg-solitaire-strips)
  (:objects
    d1 e1 f1 a2 b2 c2 d2 e2 f2 b3 c3 d3 e3 f3 b4 c4 d4 e4 f4)
  (:init
    (full e1) (full f1) (full a2) (full b2) (full c2) (full e2) (full b3) (full c3) (full f3)
    (full b4) (full c4) (full d4) (full e4) (full f4)
    (empty d1) (empty d2) (empty f2) (empty d3) (empty e3)
    (transition d1 e1 f1) (transition d1 d2 d3) (transition e1 e2 e3) (transition f1 f2 f3)
    (transition a2 b2 c2) (transition b2 c2 d2) (transition b2 b3 b4) (transition c2 d2 e2)
    (transition c2 c3 c4) (transition d2 e2 f2) (transition d2 d3 d4) (transition e2 e3 e4)
    (transition f2 f3 f4) (transition b3 c3 d3) (transition c3 d3 e3) (transition d3 e3 f3)
    (transition b4 c4 d4) (transition c4 d4 e4) (transition d4 e4 f4))
  (:goal (and
    (full e1)
    (empty d1) (empty f1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2) (empty f2)
    (empty b3) (empty c3) (empty d3) (empty e3) (empty f3) (empty b4) (empty c4) (empty d4)
    (empty e4) (empty f4))))

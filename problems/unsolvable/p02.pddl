; lattice: square
; start:
;   xx.xx
;   xx.xx
;   .x.xx
; goal:
;   .....
;   .....
;   x....
(define (problem holes-15-pegs-11)
  (:domain peg-solitaire-strips)
  (:objects
    a1 b1 c1 d1 e1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3)
  (:init
    (full a1) (full b1) (full d1) (full e1) (full a2) (full b2) (full d2) (full e2) (full b3)
    (full d3) (full e3)
    (empty c1) (empty c2) (empty a3) (empty c3)
    (transition a1 b1 c1) (transition a1 a2 a3) (transition b1 c1 d1) (transition b1 b2 b3)
    (transition c1 d1 e1) (transition c1 c2 c3) (transition d1 d2 d3) (transition e1 e2 e3)
    (transition a2 b2 c2) (transition b2 c2 d2) (transition c2 d2 e2) (transition a3 b3 c3)
    (transition b3 c3 d3) (transition c3 d3 e3))
  (:goal (and
    (full a3)
    (empty a1) (empty b1) (empty c1) (empty d1) (empty e1) (empty a2) (empty b2) (empty c2)
    (empty d2) (empty e2) (empty b3) (empty c3) (empty d3) (empty e3))))

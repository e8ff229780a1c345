; lattice: square
; start:
;    x
;   .x.
;   xx.
;   .xx
; goal:
;    .
;   x..
;   ...
;   ...
(define (problem holes-10-pegs-6)
  (:domain peg-solitaire-strips)
  (:objects
    b1 a2 b2 c2 a3 b3 c3 a4 b4 c4)
  (:init
    (full b1) (full b2) (full a3) (full b3) (full b4) (full c4)
    (empty a2) (empty c2) (empty c3) (empty a4)
    (transition b1 b2 b3) (transition a2 b2 c2) (transition a2 a3 a4) (transition b2 b3 b4)
    (transition c2 c3 c4) (transition a3 b3 c3) (transition a4 b4 c4))
  (:goal (and
    (full a2)
    (empty b1) (empty b2) (empty c2) (empty a3) (empty b3) (empty c3) (empty a4) (empty b4)
    (empty c4))))

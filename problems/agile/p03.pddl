; lattice: square
; start:
;    xxx
;    x.x
;   x..x
;   xxxx
;     x.
; goal:
;    ...
;    ...
;   ....
;   x...
;     ..
(define (problem holes-16-pegs-12)
  (:domain peg-solitaire-strips)
  (:objects
    b1 c1 d1 b2 c2 d2 a3 b3 c3 d3 a4 b4 c4 d4 c5 d5)
  (:init
    (full b1) (full c1) (full d1) (full b2) (full d2) (full a3) (full d3) (full a4) (full b4)
    (full c4) (full d4) (full c5)
    (empty c2) (empty b3) (empty c3) (empty d5)
    (transition b1 c1 d1) (transition b1 b2 b3) (transition c1 c2 c3) (transition d1 d2 d3)
    (transition b2 c2 d2) (transition b2 b3 b4) (transition c2 c3 c4) (transition d2 d3 d4)
    (transition a3 b3 c3) (transition b3 c3 d3) (transition c3 c4 c5) (transition d3 d4 d5)
    (transition a4 b4 c4) (transition b4 c4 d4))
  (:goal (and
    (full a4)
    (empty b1) (empty c1) (empty d1) (empty b2) (empty c2) (empty d2) (empty a3) (empty b3)
    (empty c3) (empty d3) (empty b4) (empty c4) (empty d4) (empty c5) (empty d5))))

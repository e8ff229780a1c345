; lattice: square
; start:
;    .x.
;    xxxx
;    .x.x
;    xxxx
;   .xxx
; goal:
;    ...
;    .x..
;    ....
;    ....
;   ....
(define (problem holes-19-pegs-14)
  (:domain peg-solitaire-strips)
  (:objects
    b1 c1 d1 b2 c2 d2 e2 b3 c3 d3 e3 b4 c4 d4 e4 a5 b5 c5 d5)
  (:init
    (full c1) (full b2) (full c2) (full d2) (full e2) (full c3) (full e3) (full b4) (full c4)
    (full d4) (full e4) (full b5) (full c5) (full d5)
    (empty b1) (empty d1) (empty b3) (empty d3) (empty a5)
    (transition b1 c1 d1) (transition b1 b2 b3) (transition c1 c2 c3) (transition d1 d2 d3)
    (transition b2 c2 d2) (transition b2 b3 b4) (transition c2 d2 e2) (transition c2 c3 c4)
    (transition d2 d3 d4) (transition e2 e3 e4) (transition b3 c3 d3) (transition b3 b4 b5)
    (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 d4 d5) (transition b4 c4 d4)
    (transition c4 d4 e4) (transition a5 b5 c5) (transition b5 c5 d5))
  (:goal (and
    (full c2)
    (empty b1) (empty c1) (empty d1) (empty b2) (empty d2) (empty e2) (empty b3) (empty c3)
    (empty d3) (empty e3) (empty b4) (empty c4) (empty d4) (empty e4) (empty a5) (empty b5)
    (empty c5) (empty d5))))

; lattice: square
; start:
;   .xxxx
;   xxxxx
;    .xxx
;    ..xx
;    .xx
; goal:
;   .....
;   .....
;    ..x.
;    ....
;    ...
(define (problem holes-21-pegs-16)
  (:domain peg-solitaire-strips)
  (:objects
    a1 b1 c1 d1 e1 a2 b2 c2 d2 e2 b3 c3 d3 e3 b4 c4 d4 e4 b5 c5 d5)
  (:init
    (full b1) (full c1) (full d1) (full e1) (full a2) (full b2) (full c2) (full d2) (full e2)
    (full c3) (full d3) (full e3) (full d4) (full e4) (full c5) (full d5)
    (empty a1) (empty b3) (empty b4) (empty c4) (empty b5)
    (transition a1 b1 c1) (transition b1 c1 d1) (transition b1 b2 b3) (transition c1 d1 e1)
    (transition c1 c2 c3) (transition d1 d2 d3) (transition e1 e2 e3) (transition a2 b2 c2)
    (transition b2 c2 d2) (transition b2 b3 b4) (transition c2 d2 e2) (transition c2 c3 c4)
    (transition d2 d3 d4) (transition e2 e3 e4) (transition b3 c3 d3) (transition b3 b4 b5)
    (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 d4 d5) (transition b4 c4 d4)
    (transition c4 d4 e4) (transition b5 c5 d5))
  (:goal (and
    (full d3)
    (empty a1) (empty b1) (empty c1) (empty d1) (empty e1) (empty a2) (empty b2) (empty c2)
    (empty d2) (empty e2) (empty b3) (empty c3) (empty e3) (empty b4) (empty c4) (empty d4)
    (empty e4) (empty b5) (empty c5) (empty d5))))

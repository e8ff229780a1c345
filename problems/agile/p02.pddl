; lattice: triangular
; start:
;   x.xx
;    xxx
;    ..xx
;      .x
; goal:
;   ....
;    ...
;    ..x.
;      ..
(define (problem holes-13-pegs-9)
  (:domain peg-solitaire-strips)
  (:objects
    a1 b1 c1 d1 b2 c2 d2 b3 c3 d3 e3 d4 e4)
  (:init
    (full a1) (full c1) (full d1) (full b2) (full c2) (full d2) (full d3) (full e3) (full e4)
    (empty b1) (empty b3) (empty c3) (empty d4)
    (transition a1 b1 c1) (transition a1 b2 c3) (transition b1 c1 d1) (transition b1 b2 b3)
    (transition b1 c2 d3) (transition c1 c2 c3) (transition c1 d2 e3) (transition d1 d2 d3)
    (transition b2 c2 d2) (transition b2 c3 d4) (transition c2 d3 e4) (transition d2 d3 d4)
    (transition b3 c3 d3) (transition c3 d3 e3))
  (:goal (and
    (full d3)
    (empty a1) (empty b1) (empty c1) (empty d1) (empty b2) (empty c2) (empty d2) (empty b3)
    (empty c3) (empty e3) (empty d4) (empty e4))))

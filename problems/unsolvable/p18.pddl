; lattice: triangular
; start:
;    xxxx
;   xx..x
;   xxxxx
;    .xxx
;    x..x
;      .
;      xx
; goal:
;    ....
;   .....
;   .....
;    ..x.
;    ....
;      .
;      ..
(define (problem holes-25-pegs-19)
  (:domain peg-solitaire-strips)
  (:objects
    b1 c1 d1 e1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3 b4 c4 d4 e4 b5 c5 d5 e5 d6 d7 e7)
  (:init
    (full b1) (full c1) (full d1) (full e1) (full a2) (full b2) (full e2) (full a3) (full b3)
    (full c3) (full d3) (full e3) (full c4) (full d4) (full e4) (full b5) (full e5) (full d7)
    (full e7)
    (empty c2) (empty d2) (empty b4) (empty c5) (empty d5) (empty d6)
    (transition b1 c1 d1) (transition b1 b2 b3) (transition b1 c2 d3) (transition c1 d1 e1)
    (transition c1 c2 c3) (transition c1 d2 e3) (transition d1 d2 d3) (transition e1 e2 e3)
    (transition a2 b2 c2) (transition a2 b3 c4) (transition b2 c2 d2) (transition b2 b3 b4)
    (transition b2 c3 d4) (transition c2 d2 e2) (transition c2 c3 c4) (transition c2 d3 e4)
    (transition d2 d3 d4) (transition e2 e3 e4) (transition a3 b3 c3) (transition a3 b4 c5)
    (transition b3 c3 d3) (transition b3 b4 b5) (transition b3 c4 d5) (transition c3 d3 e3)
    (transition c3 c4 c5) (transition c3 d4 e5) (transition d3 d4 d5) (transition e3 e4 e5)
    (transition b4 c4 d4) (transition b4 c5 d6) (transition c4 d4 e4) (transition d4 d5 d6)
    (transition b5 c5 d5) (transition c5 d5 e5) (transition c5 d6 e7) (transition d5 d6 d7))
  (:goal (and
    (full d4)
    (empty b1) (empty c1) (empty d1) (empty e1) (empty a2) (empty b2) (empty c2) (empty d2)
    (empty e2) (empty a3) (empty b3) (empty c3) (empty d3) (empty e3) (empty b4) (empty c4)
    (empty e4) (empty b5) (empty c5) (empty d5) (empty e5) (empty d6) (empty d7) (empty e7))))

; lattice: triangular
; start:
;   xxx
;   xxx..
;   xxx.xx
;    x.xx.
;     xxx
; goal:
;   .x.
;   .....
;   ......
;    .....
;     ...
(define (problem holes-22-pegs-17)
  (:domain peg-solitaire-strips)
  (:objects
    a1 b1 c1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3 f3 b4 c4 d4 e4 f4 c5 d5 e5)
  (:init
    (full a1) (full b1) (full c1) (full a2) (full b2) (full c2) (full a3) (full b3) (full c3)
    (full e3) (full f3) (full b4) (full d4) (full e4) (full c5) (full d5) (full e5)
    (empty d2) (empty e2) (empty d3) (empty c4) (empty f4)
    (transition a1 b1 c1) (transition a1 a2 a3) (transition a1 b2 c3) (transition b1 b2 b3)
    (transition b1 c2 d3) (transition c1 c2 c3) (transition c1 d2 e3) (transition a2 b2 c2)
    (transition a2 b3 c4) (transition b2 c2 d2) (transition b2 b3 b4) (transition b2 c3 d4)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition c2 d3 e4) (transition d2 d3 d4)
    (transition d2 e3 f4) (transition e2 e3 e4) (transition a3 b3 c3) (transition a3 b4 c5)
    (transition b3 c3 d3) (transition b3 c4 d5) (transition c3 d3 e3) (transition c3 c4 c5)
    (transition c3 d4 e5) (transition d3 e3 f3) (transition d3 d4 d5) (transition e3 e4 e5)
    (transition b4 c4 d4) (transition c4 d4 e4) (transition d4 e4 f4) (transition c5 d5 e5))
  (:goal (and
    (full b1)
    (empty a1) (empty c1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2) (empty a3)
    (empty b3) (empty c3) (empty d3) (empty e3) (empty f3) (empty b4) (empty c4) (empty d4)
    (empty e4) (empty f4) (empty c5) (empty d5) (empty e5))))

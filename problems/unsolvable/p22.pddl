; lattice: square
; start:
;   .xx
;   xxxxx
;   xxxxx
;   x...xx
;    x..x.
;    xxxx
; goal:
;   ...
;   .x...
;   .....
;   ......
;    .....
;    ....
(define (problem holes-28-pegs-21)
  (:domain peg-solitaire-strips)
  (:objects
    a1 b1 c1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3 a4 b4 c4 d4 e4 f4 b5 c5 d5 e5 f5 b6 c6 d6 e6)
  (:init
    (full b1) (full c1) (full a2) (full b2) (full c2) (full d2) (full e2) (full a3) (full b3)
    (full c3) (full d3) (full e3) (full a4) (full e4) (full f4) (full b5) (full e5) (full b6)
    (full c6) (full d6) (full e6)
    (empty a1) (empty b4) (empty c4) (empty d4) (empty c5) (empty d5) (empty f5)
    (transition a1 b1 c1) (transition a1 a2 a3) (transition b1 b2 b3) (transition c1 c2 c3)
    (transition a2 b2 c2) (transition a2 a3 a4) (transition b2 c2 d2) (transition b2 b3 b4)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 d3 d4) (transition e2 e3 e4)
    (transition a3 b3 c3) (transition b3 c3 d3) (transition b3 b4 b5) (transition c3 d3 e3)
    (transition c3 c4 c5) (transition d3 d4 d5) (transition e3 e4 e5) (transition a4 b4 c4)
    (transition b4 c4 d4) (transition b4 b5 b6) (transition c4 d4 e4) (transition c4 c5 c6)
    (transition d4 e4 f4) (transition d4 d5 d6) (transition e4 e5 e6) (transition b5 c5 d5)
    (transition c5 d5 e5) (transition d5 e5 f5) (transition b6 c6 d6) (transition c6 d6 e6))
  (:goal (and
    (full b2)
    (empty a1) (empty b1) (empty c1) (empty a2) (empty c2) (empty d2) (empty e2) (empty a3)
    (empty b3) (empty c3) (empty d3) (empty e3) (empty a4) (empty b4) (empty c4) (empty d4)
    (empty e4) (empty f4) (empty b5) (empty c5) (empty d5) (empty e5) (empty f5) (empty b6)
    (empty c6) (empty d6) (empty e6))))

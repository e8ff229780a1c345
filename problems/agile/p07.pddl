; lattice: triangular
; start:
;    xx
;    xxx
;    xxxxx
;   x.xxxxx
;      x...
;       x..
; goal:
;    ..
;    ...
;    .....
;   .......
;      ....
;       .x.
(define (problem holes-24-pegs-18)
  (:domain peg-solitaire-strips)
  (:objects
    b1 c1 b2 c2 d2 b3 c3 d3 e3 f3 a4 b4 c4 d4 e4 f4 g4 d5 e5 f5 g5 e6 f6 g6)
  (:init
    (full b1) (full c1) (full b2) (full c2) (full d2) (full b3) (full c3) (full d3) (full e3)
    (full f3) (full a4) (full c4) (full d4) (full e4) (full f4) (full g4) (full d5) (full e6)
    (empty b4) (empty e5) (empty f5) (empty g5) (empty f6) (empty g6)
    (transition b1 b2 b3) (transition b1 c2 d3) (transition c1 c2 c3) (transition c1 d2 e3)
    (transition b2 c2 d2) (transition b2 b3 b4) (transition b2 c3 d4) (transition c2 c3 c4)
    (transition c2 d3 e4) (transition d2 d3 d4) (transition d2 e3 f4) (transition b3 c3 d3)
    (transition b3 c4 d5) (transition c3 d3 e3) (transition c3 d4 e5) (transition d3 e3 f3)
    (transition d3 d4 d5) (transition d3 e4 f5) (transition e3 e4 e5) (transition e3 f4 g5)
    (transition f3 f4 f5) (transition a4 b4 c4) (transition b4 c4 d4) (transition c4 d4 e4)
    (transition c4 d5 e6) (transition d4 e4 f4) (transition d4 e5 f6) (transition e4 f4 g4)
    (transition e4 e5 e6) (transition e4 f5 g6) (transition f4 f5 f6) (transition g4 g5 g6)
    (transition d5 e5 f5) (transition e5 f5 g5) (transition e6 f6 g6))
  (:goal (and
    (full f6)
    (empty b1) (empty c1) (empty b2) (empty c2) (empty d2) (empty b3) (empty c3) (empty d3)
    (empty e3) (empty f3) (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4)
    (empty g4) (empty d5) (empty e5) (empty f5) (empty g5) (empty e6) (empty g6))))

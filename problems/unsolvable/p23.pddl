; lattice: triangular
; start:
;      .
;   xx.xx
;   x.xxx.x
;   xxxxxxx
;   x.x..x
;     xxx
; goal:
;      .
;   .....
;   ...x...
;   .......
;   ......
;     ...
(define (problem holes-29-pegs-22)
  (:domain peg-solitaire-strips)
  (:objects
    d1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3 f3 g3 a4 b4 c4 d4 e4 f4 g4 a5 b5 c5 d5 e5 f5 c6 d6 e6)
  (:init
    (full a2) (full b2) (full d2) (full e2) (full a3) (full c3) (full d3) (full e3) (full g3)
    (full a4) (full b4) (full c4) (full d4) (full e4) (full f4) (full g4) (full a5) (full c5)
    (full f5) (full c6) (full d6) (full e6)
    (empty d1) (empty c2) (empty b3) (empty f3) (empty b5) (empty d5) (empty e5)
    (transition d1 d2 d3) (transition d1 e2 f3) (transition a2 b2 c2) (transition a2 a3 a4)
    (transition a2 b3 c4) (transition b2 c2 d2) (transition b2 b3 b4) (transition b2 c3 d4)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition c2 d3 e4) (transition d2 d3 d4)
    (transition d2 e3 f4) (transition e2 e3 e4) (transition e2 f3 g4) (transition a3 b3 c3)
    (transition a3 a4 a5) (transition a3 b4 c5) (transition b3 c3 d3) (transition b3 b4 b5)
    (transition b3 c4 d5) (transition c3 d3 e3) (transition c3 c4 c5) (transition c3 d4 e5)
    (transition d3 e3 f3) (transition d3 d4 d5) (transition d3 e4 f5) (transition e3 f3 g3)
    (transition e3 e4 e5) (transition f3 f4 f5) (transition a4 b4 c4) (transition a4 b5 c6)
    (transition b4 c4 d4) (transition b4 c5 d6) (transition c4 d4 e4) (transition c4 c5 c6)
    (transition c4 d5 e6) (transition d4 e4 f4) (transition d4 d5 d6) (transition e4 f4 g4)
    (transition e4 e5 e6) (transition a5 b5 c5) (transition b5 c5 d5) (transition c5 d5 e5)
    (transition d5 e5 f5) (transition c6 d6 e6))
  (:goal (and
    (full d3)
    (empty d1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2) (empty a3) (empty b3)
    (empty c3) (empty e3) (empty f3) (empty g3) (empty a4) (empty b4) (empty c4) (empty d4)
    (empty e4) (empty f4) (empty g4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5)
    (empty f5) (empty c6) (empty d6) (empty e6))))

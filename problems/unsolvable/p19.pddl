; lattice: square
; start:
;     .xx
;   ...xx
;   xxxxx
;   .x.xx
;   xxxxx
;   .x
;   xx
; goal:
;     ...
;   .....
;   .....
;   .....
;   ...x.
;   ..
;   ..
(define (problem holes-27-pegs-20)
  (:domain peg-solitaire-strips)
  (:objects
    c1 d1 e1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3 a4 b4 c4 d4 e4 a5 b5 c5 d5 e5 a6 b6 a7 b7)
  (:init
    (full d1) (full e1) (full d2) (full e2) (full a3) (full b3) (full c3) (full d3) (full e3)
    (full b4) (full d4) (full e4) (full a5) (full b5) (full c5) (full d5) (full e5) (full b6)
    (full a7) (full b7)
    (empty c1) (empty a2) (empty b2) (empty c2) (empty a4) (empty c4) (empty a6)
    (transition c1 d1 e1) (transition c1 c2 c3) (transition d1 d2 d3) (transition e1 e2 e3)
    (transition a2 b2 c2) (transition a2 a3 a4) (transition b2 c2 d2) (transition b2 b3 b4)
    (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 d3 d4) (transition e2 e3 e4)
    (transition a3 b3 c3) (transition a3 a4 a5) (transition b3 c3 d3) (transition b3 b4 b5)
    (transition c3 d3 e3) (transition c3 c4 c5) (transition d3 d4 d5) (transition e3 e4 e5)
    (transition a4 b4 c4) (transition a4 a5 a6) (transition b4 c4 d4) (transition b4 b5 b6)
    (transition c4 d4 e4) (transition a5 b5 c5) (transition a5 a6 a7) (transition b5 c5 d5)
    (transition b5 b6 b7) (transition c5 d5 e5))
  (:goal (and
    (full d5)
    (empty c1) (empty d1) (empty e1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2)
    (empty a3) (empty b3) (empty c3) (empty d3) (empty e3) (empty a4) (empty b4) (empty c4)
    (empty d4) (empty e4) (empty a5) (empty b5) (empty c5) (empty e5) (empty a6) (empty b6)
    (empty a7) (empty b7))))

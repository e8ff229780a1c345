; objective: fewest-moves
; lattice: triangular
; start:
;   xx
;   xxxxx
;   xx.xx
;   xx...x
;    xx..xx
;      x.x
; goal:
;   ..
;   .....
;   .....
;   ....x.
;    ......
;      ...
(define (problem holes-27-pegs-20)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 b1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3 a4 b4 c4 d4 e4 f4 b5 c5 d5 e5 f5 g5 d6 e6 f6)
  (:init
    (hand-free)
    (full a1) (full b1) (full a2) (full b2) (full c2) (full d2) (full e2) (full a3) (full b3)
    (full d3) (full e3) (full a4) (full b4) (full f4) (full b5) (full c5) (full f5) (full g5)
    (full d6) (full f6)
    (empty c3) (empty c4) (empty d4) (empty e4) (empty d5) (empty e5) (empty e6)
    (in-line a1 a2 a3) (in-line a3 a2 a1) (in-line a1 b2 c3) (in-line c3 b2 a1) (in-line b1 b2 b3)
    (in-line b3 b2 b1) (in-line b1 c2 d3) (in-line d3 c2 b1) (in-line a2 b2 c2) (in-line c2 b2 a2)
    (in-line a2 a3 a4) (in-line a4 a3 a2) (in-line a2 b3 c4) (in-line c4 b3 a2) (in-line b2 c2 d2)
    (in-line d2 c2 b2) (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line b2 c3 d4) (in-line d4 c3 b2)
    (in-line c2 d2 e2) (in-line e2 d2 c2) (in-line c2 c3 c4) (in-line c4 c3 c2) (in-line c2 d3 e4)
    (in-line e4 d3 c2) (in-line d2 d3 d4) (in-line d4 d3 d2) (in-line d2 e3 f4) (in-line f4 e3 d2)
    (in-line e2 e3 e4) (in-line e4 e3 e2) (in-line a3 b3 c3) (in-line c3 b3 a3) (in-line a3 b4 c5)
    (in-line c5 b4 a3) (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line b3 b4 b5) (in-line b5 b4 b3)
    (in-line b3 c4 d5) (in-line d5 c4 b3) (in-line c3 d3 e3) (in-line e3 d3 c3) (in-line c3 c4 c5)
    (in-line c5 c4 c3) (in-line c3 d4 e5) (in-line e5 d4 c3) (in-line d3 d4 d5) (in-line d5 d4 d3)
    (in-line d3 e4 f5) (in-line f5 e4 d3) (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line e3 f4 g5)
    (in-line g5 f4 e3) (in-line a4 b4 c4) (in-line c4 b4 a4) (in-line b4 c4 d4) (in-line d4 c4 b4)
    (in-line b4 c5 d6) (in-line d6 c5 b4) (in-line c4 d4 e4) (in-line e4 d4 c4) (in-line c4 d5 e6)
    (in-line e6 d5 c4) (in-line d4 e4 f4) (in-line f4 e4 d4) (in-line d4 d5 d6) (in-line d6 d5 d4)
    (in-line d4 e5 f6) (in-line f6 e5 d4) (in-line e4 e5 e6) (in-line e6 e5 e4) (in-line f4 f5 f6)
    (in-line f6 f5 f4) (in-line b5 c5 d5) (in-line d5 c5 b5) (in-line c5 d5 e5) (in-line e5 d5 c5)
    (in-line d5 e5 f5) (in-line f5 e5 d5) (in-line e5 f5 g5) (in-line g5 f5 e5) (in-line d6 e6 f6)
    (in-line f6 e6 d6))
  (:goal (and
    (full e4)
    (empty a1) (empty b1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2) (empty a3)
    (empty b3) (empty c3) (empty d3) (empty e3) (empty a4) (empty b4) (empty c4) (empty d4)
    (empty f4) (empty b5) (empty c5) (empty d5) (empty e5) (empty f5) (empty g5) (empty d6)
    (empty e6) (empty f6))))

; objective: fewest-moves
; lattice: square
; start:
;      x
;     .xx
;    .xxxx
;   xx.xxxx
;    .xxxx
;     .xx
;      .
; goal:
;      .
;     ...
;    .....
;   .....x.
;    .....
;     ...
;      .
(define (problem holes-25-pegs-19)
  (:domain peg-solitaire-strips-moves)
  (:objects
    d1 c2 d2 e2 b3 c3 d3 e3 f3 a4 b4 c4 d4 e4 f4 g4 b5 c5 d5 e5 f5 c6 d6 e6 d7)
  (:init
    (hand-free)
    (full d1) (full d2) (full e2) (full c3) (full d3) (full e3) (full f3) (full a4) (full b4)
    (full d4) (full e4) (full f4) (full g4) (full c5) (full d5) (full e5) (full f5) (full d6)
    (full e6)
    (empty c2) (empty b3) (empty c4) (empty b5) (empty c6) (empty d7)
    (in-line d1 d2 d3) (in-line d3 d2 d1) (in-line c2 d2 e2) (in-line e2 d2 c2) (in-line c2 c3 c4)
    (in-line c4 c3 c2) (in-line d2 d3 d4) (in-line d4 d3 d2) (in-line e2 e3 e4) (in-line e4 e3 e2)
    (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line b3 b4 b5) (in-line b5 b4 b3) (in-line c3 d3 e3)
    (in-line e3 d3 c3) (in-line c3 c4 c5) (in-line c5 c4 c3) (in-line d3 e3 f3) (in-line f3 e3 d3)
    (in-line d3 d4 d5) (in-line d5 d4 d3) (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line f3 f4 f5)
    (in-line f5 f4 f3) (in-line a4 b4 c4) (in-line c4 b4 a4) (in-line b4 c4 d4) (in-line d4 c4 b4)
    (in-line c4 d4 e4) (in-line e4 d4 c4) (in-line c4 c5 c6) (in-line c6 c5 c4) (in-line d4 e4 f4)
    (in-line f4 e4 d4) (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line e4 f4 g4) (in-line g4 f4 e4)
    (in-line e4 e5 e6) (in-line e6 e5 e4) (in-line b5 c5 d5) (in-line d5 c5 b5) (in-line c5 d5 e5)
    (in-line e5 d5 c5) (in-line d5 e5 f5) (in-line f5 e5 d5) (in-line d5 d6 d7) (in-line d7 d6 d5)
    (in-line c6 d6 e6) (in-line e6 d6 c6))
  (:goal (and
    (full f4)
    (empty d1) (empty c2) (empty d2) (empty e2) (empty b3) (empty c3) (empty d3) (empty e3)
    (empty f3) (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty g4) (empty b5)
    (empty c5) (empty d5) (empty e5) (empty f5) (empty c6) (empty d6) (empty e6) (empty d7))))

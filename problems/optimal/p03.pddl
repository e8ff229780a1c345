; objective: fewest-moves
; lattice: square
; start:
;       x
;    xxxx
;    xxxx
;   ....x
; goal:
;       .
;    ....
;    ....
;   ....x
(define (problem holes-14-pegs-10)
  (:domain peg-solitaire-strips-moves)
  (:objects
    e1 b2 c2 d2 e2 b3 c3 d3 e3 a4 b4 c4 d4 e4)
  (:init
    (hand-free)
    (full e1) (full b2) (full c2) (full d2) (full e2) (full b3) (full c3) (full d3) (full e3)
    (full e4)
    (empty a4) (empty b4) (empty c4) (empty d4)
    (in-line e1 e2 e3) (in-line e3 e2 e1) (in-line b2 c2 d2) (in-line d2 c2 b2) (in-line b2 b3 b4)
    (in-line b4 b3 b2) (in-line c2 d2 e2) (in-line e2 d2 c2) (in-line c2 c3 c4) (in-line c4 c3 c2)
    (in-line d2 d3 d4) (in-line d4 d3 d2) (in-line e2 e3 e4) (in-line e4 e3 e2) (in-line b3 c3 d3)
    (in-line d3 c3 b3) (in-line c3 d3 e3) (in-line e3 d3 c3) (in-line a4 b4 c4) (in-line c4 b4 a4)
    (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line c4 d4 e4) (in-line e4 d4 c4))
  (:goal (and
    (full e4)
    (empty e1) (empty b2) (empty c2) (empty d2) (empty e2) (empty b3) (empty c3) (empty d3)
    (empty e3) (empty a4) (empty b4) (empty c4) (empty d4))))

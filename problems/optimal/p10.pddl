; objective: fewest-moves
; lattice: square
; start:
;   x.
;   xxxxx
;   xxxxx
;   xx..x
;   xx..
; goal:
;   ..
;   .....
;   ..x..
;   .....
;   ....
(define (problem holes-21-pegs-16)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 b1 a2 b2 c2 d2 e2 a3 b3 c3 d3 e3 a4 b4 c4 d4 e4 a5 b5 c5 d5)
  (:init
    (hand-free)
    (full a1) (full a2) (full b2) (full c2) (full d2) (full e2) (full a3) (full b3) (full c3)
    (full d3) (full e3) (full a4) (full b4) (full e4) (full a5) (full b5)
    (empty b1) (empty c4) (empty d4) (empty c5) (empty d5)
    (in-line a1 a2 a3) (in-line a3 a2 a1) (in-line b1 b2 b3) (in-line b3 b2 b1) (in-line a2 b2 c2)
    (in-line c2 b2 a2) (in-line a2 a3 a4) (in-line a4 a3 a2) (in-line b2 c2 d2) (in-line d2 c2 b2)
    (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line c2 d2 e2) (in-line e2 d2 c2) (in-line c2 c3 c4)
    (in-line c4 c3 c2) (in-line d2 d3 d4) (in-line d4 d3 d2) (in-line e2 e3 e4) (in-line e4 e3 e2)
    (in-line a3 b3 c3) (in-line c3 b3 a3) (in-line a3 a4 a5) (in-line a5 a4 a3) (in-line b3 c3 d3)
    (in-line d3 c3 b3) (in-line b3 b4 b5) (in-line b5 b4 b3) (in-line c3 d3 e3) (in-line e3 d3 c3)
    (in-line c3 c4 c5) (in-line c5 c4 c3) (in-line d3 d4 d5) (in-line d5 d4 d3) (in-line a4 b4 c4)
    (in-line c4 b4 a4) (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line c4 d4 e4) (in-line e4 d4 c4)
    (in-line a5 b5 c5) (in-line c5 b5 a5) (in-line b5 c5 d5) (in-line d5 c5 b5))
  (:goal (and
    (full c3)
    (empty a1) (empty b1) (empty a2) (empty b2) (empty c2) (empty d2) (empty e2) (empty a3)
    (empty b3) (empty d3) (empty e3) (empty a4) (empty b4) (empty c4) (empty d4) (empty e4)
    (empty a5) (empty b5) (empty c5) (empty d5))))

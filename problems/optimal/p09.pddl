; objective: fewest-moves
; lattice: triangular
; start:
;   x
;   xx
;   xxx
;   xxx.
;   xxx..
;   xxx..x
; goal:
;   .
;   x.
;   ...
;   ....
;   .....
;   ......
(define (problem holes-21-pegs-16)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 a2 b2 a3 b3 c3 a4 b4 c4 d4 a5 b5 c5 d5 e5 a6 b6 c6 d6 e6 f6)
  (:init
    (hand-free)
    (full a1) (full a2) (full b2) (full a3) (full b3) (full c3) (full a4) (full b4) (full c4)
    (full a5) (full b5) (full c5) (full a6) (full b6) (full c6) (full f6)
    (empty d4) (empty d5) (empty e5) (empty d6) (empty e6)
    (in-line a1 a2 a3) (in-line a3 a2 a1) (in-line a1 b2 c3) (in-line c3 b2 a1) (in-line a2 a3 a4)
    (in-line a4 a3 a2) (in-line a2 b3 c4) (in-line c4 b3 a2) (in-line b2 b3 b4) (in-line b4 b3 b2)
    (in-line b2 c3 d4) (in-line d4 c3 b2) (in-line a3 b3 c3) (in-line c3 b3 a3) (in-line a3 a4 a5)
    (in-line a5 a4 a3) (in-line a3 b4 c5) (in-line c5 b4 a3) (in-line b3 b4 b5) (in-line b5 b4 b3)
    (in-line b3 c4 d5) (in-line d5 c4 b3) (in-line c3 c4 c5) (in-line c5 c4 c3) (in-line c3 d4 e5)
    (in-line e5 d4 c3) (in-line a4 b4 c4) (in-line c4 b4 a4) (in-line a4 a5 a6) (in-line a6 a5 a4)
    (in-line a4 b5 c6) (in-line c6 b5 a4) (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line b4 b5 b6)
    (in-line b6 b5 b4) (in-line b4 c5 d6) (in-line d6 c5 b4) (in-line c4 c5 c6) (in-line c6 c5 c4)
    (in-line c4 d5 e6) (in-line e6 d5 c4) (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line d4 e5 f6)
    (in-line f6 e5 d4) (in-line a5 b5 c5) (in-line c5 b5 a5) (in-line b5 c5 d5) (in-line d5 c5 b5)
    (in-line c5 d5 e5) (in-line e5 d5 c5) (in-line a6 b6 c6) (in-line c6 b6 a6) (in-line b6 c6 d6)
    (in-line d6 c6 b6) (in-line c6 d6 e6) (in-line e6 d6 c6) (in-line d6 e6 f6) (in-line f6 e6 d6))
  (:goal (and
    (full a2)
    (empty a1) (empty b2) (empty a3) (empty b3) (empty c3) (empty a4) (empty b4) (empty c4)
    (empty d4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5) (empty a6) (empty b6)
    (empty c6) (empty d6) (empty e6) (empty f6))))

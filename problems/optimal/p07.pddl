; objective: fewest-moves
; lattice: triangular
; start:
;   x
;   xx
;   xxx
;   .xxx
;   ...x
;    .xx
;     xx
; goal:
;   .
;   ..
;   ...
;   ....
;   ....
;    x..
;     ..
(define (problem holes-19-pegs-14)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 a2 b2 a3 b3 c3 a4 b4 c4 d4 a5 b5 c5 d5 b6 c6 d6 c7 d7)
  (:init
    (hand-free)
    (full a1) (full a2) (full b2) (full a3) (full b3) (full c3) (full b4) (full c4) (full d4)
    (full d5) (full c6) (full d6) (full c7) (full d7)
    (empty a4) (empty a5) (empty b5) (empty c5) (empty b6)
    (in-line a1 a2 a3) (in-line a3 a2 a1) (in-line a1 b2 c3) (in-line c3 b2 a1) (in-line a2 a3 a4)
    (in-line a4 a3 a2) (in-line a2 b3 c4) (in-line c4 b3 a2) (in-line b2 b3 b4) (in-line b4 b3 b2)
    (in-line b2 c3 d4) (in-line d4 c3 b2) (in-line a3 b3 c3) (in-line c3 b3 a3) (in-line a3 a4 a5)
    (in-line a5 a4 a3) (in-line a3 b4 c5) (in-line c5 b4 a3) (in-line b3 b4 b5) (in-line b5 b4 b3)
    (in-line b3 c4 d5) (in-line d5 c4 b3) (in-line c3 c4 c5) (in-line c5 c4 c3) (in-line a4 b4 c4)
    (in-line c4 b4 a4) (in-line a4 b5 c6) (in-line c6 b5 a4) (in-line b4 c4 d4) (in-line d4 c4 b4)
    (in-line b4 b5 b6) (in-line b6 b5 b4) (in-line b4 c5 d6) (in-line d6 c5 b4) (in-line c4 c5 c6)
    (in-line c6 c5 c4) (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line a5 b5 c5) (in-line c5 b5 a5)
    (in-line a5 b6 c7) (in-line c7 b6 a5) (in-line b5 c5 d5) (in-line d5 c5 b5) (in-line b5 c6 d7)
    (in-line d7 c6 b5) (in-line c5 c6 c7) (in-line c7 c6 c5) (in-line d5 d6 d7) (in-line d7 d6 d5)
    (in-line b6 c6 d6) (in-line d6 c6 b6))
  (:goal (and
    (full b6)
    (empty a1) (empty a2) (empty b2) (empty a3) (empty b3) (empty c3) (empty a4) (empty b4)
    (empty c4) (empty d4) (empty a5) (empty b5) (empty c5) (empty d5) (empty c6) (empty d6)
    (empty c7) (empty d7))))

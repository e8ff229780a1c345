; objective: fewest-moves
; lattice: triangular
; start:
;   x
;   .x
;   x..
;   x..x
;   xx.xx
;   xxxxxx
;   xxxxxxx
;   xxxxxxxx
; goal:
;   .
;   ..
;   ...
;   x...
;   .....
;   ......
;   .......
;   ........
(define (problem holes-36-pegs-30)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 a2 b2 a3 b3 c3 a4 b4 c4 d4 a5 b5 c5 d5 e5 a6 b6 c6 d6 e6 f6 a7 b7 c7 d7 e7 f7 g7 a8 b8 c8 d8
    e8 f8 g8 h8)
  (:init
    (hand-free)
    (full a1) (full b2) (full a3) (full a4) (full d4) (full a5) (full b5) (full d5) (full e5)
    (full a6) (full b6) (full c6) (full d6) (full e6) (full f6) (full a7) (full b7) (full c7)
    (full d7) (full e7) (full f7) (full g7) (full a8) (full b8) (full c8) (full d8) (full e8)
    (full f8) (full g8) (full h8)
    (empty a2) (empty b3) (empty c3) (empty b4) (empty c4) (empty c5)
    (in-line a1 a2 a3) (in-line a3 a2 a1) (in-line a1 b2 c3) (in-line c3 b2 a1) (in-line a2 a3 a4)
    (in-line a4 a3 a2) (in-line a2 b3 c4) (in-line c4 b3 a2) (in-line b2 b3 b4) (in-line b4 b3 b2)
    (in-line b2 c3 d4) (in-line d4 c3 b2) (in-line a3 b3 c3) (in-line c3 b3 a3) (in-line a3 a4 a5)
    (in-line a5 a4 a3) (in-line a3 b4 c5) (in-line c5 b4 a3) (in-line b3 b4 b5) (in-line b5 b4 b3)
    (in-line b3 c4 d5) (in-line d5 c4 b3) (in-line c3 c4 c5) (in-line c5 c4 c3) (in-line c3 d4 e5)
    (in-line e5 d4 c3) (in-line a4 b4 c4) (in-line c4 b4 a4) (in-line a4 a5 a6) (in-line a6 a5 a4)
    (in-line a4 b5 c6) (in-line c6 b5 a4) (in-line b4 c4 d4) (in-line d4 c4 b4) (in-line b4 b5 b6)
    (in-line b6 b5 b4) (in-line b4 c5 d6) (in-line d6 c5 b4) (in-line c4 c5 c6) (in-line c6 c5 c4)
    (in-line c4 d5 e6) (in-line e6 d5 c4) (in-line d4 d5 d6) (in-line d6 d5 d4) (in-line d4 e5 f6)
    (in-line f6 e5 d4) (in-line a5 b5 c5) (in-line c5 b5 a5) (in-line a5 a6 a7) (in-line a7 a6 a5)
    (in-line a5 b6 c7) (in-line c7 b6 a5) (in-line b5 c5 d5) (in-line d5 c5 b5) (in-line b5 b6 b7)
    (in-line b7 b6 b5) (in-line b5 c6 d7) (in-line d7 c6 b5) (in-line c5 d5 e5) (in-line e5 d5 c5)
    (in-line c5 c6 c7) (in-line c7 c6 c5) (in-line c5 d6 e7) (in-line e7 d6 c5) (in-line d5 d6 d7)
    (in-line d7 d6 d5) (in-line d5 e6 f7) (in-line f7 e6 d5) (in-line e5 e6 e7) (in-line e7 e6 e5)
    (in-line e5 f6 g7) (in-line g7 f6 e5) (in-line a6 b6 c6) (in-line c6 b6 a6) (in-line a6 a7 a8)
    (in-line a8 a7 a6) (in-line a6 b7 c8) (in-line c8 b7 a6) (in-line b6 c6 d6) (in-line d6 c6 b6)
    (in-line b6 b7 b8) (in-line b8 b7 b6) (in-line b6 c7 d8) (in-line d8 c7 b6) (in-line c6 d6 e6)
    (in-line e6 d6 c6) (in-line c6 c7 c8) (in-line c8 c7 c6) (in-line c6 d7 e8) (in-line e8 d7 c6)
    (in-line d6 e6 f6) (in-line f6 e6 d6) (in-line d6 d7 d8) (in-line d8 d7 d6) (in-line d6 e7 f8)
    (in-line f8 e7 d6) (in-line e6 e7 e8) (in-line e8 e7 e6) (in-line e6 f7 g8) (in-line g8 f7 e6)
    (in-line f6 f7 f8) (in-line f8 f7 f6) (in-line f6 g7 h8) (in-line h8 g7 f6) (in-line a7 b7 c7)
    (in-line c7 b7 a7) (in-line b7 c7 d7) (in-line d7 c7 b7) (in-line c7 d7 e7) (in-line e7 d7 c7)
    (in-line d7 e7 f7) (in-line f7 e7 d7) (in-line e7 f7 g7) (in-line g7 f7 e7) (in-line a8 b8 c8)
    (in-line c8 b8 a8) (in-line b8 c8 d8) (in-line d8 c8 b8) (in-line c8 d8 e8) (in-line e8 d8 c8)
    (in-line d8 e8 f8) (in-line f8 e8 d8) (in-line e8 f8 g8) (in-line g8 f8 e8) (in-line f8 g8 h8)
    (in-line h8 g8 f8))
  (:goal (and
    (full a4)
    (empty a1) (empty a2) (empty b2) (empty a3) (empty b3) (empty c3) (empty b4) (empty c4)
    (empty d4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5) (empty a6) (empty b6)
    (empty c6) (empty d6) (empty e6) (empty f6) (empty a7) (empty b7) (empty c7) (empty d7)
    (empty e7) (empty f7) (empty g7) (empty a8) (empty b8) (empty c8) (empty d8) (empty e8)
    (empty f8) (empty g8) (empty h8))))

; objective: fewest-moves
; lattice: square
; start:
;       x
;     xxxx
;   xxxxxx
;   xxxxxx
;   xxxxxx
;   ..xx.x
;   ...xxx
;    ...xx
;    ..x
; goal:
;       .
;     ....
;   ....x.
;   ......
;   ......
;   ......
;   ......
;    .....
;    ...
(define (problem holes-43-pegs-32)
  (:domain peg-solitaire-strips-moves)
  (:objects
    e1 c2 d2 e2 f2 a3 b3 c3 d3 e3 f3 a4 b4 c4 d4 e4 f4 a5 b5 c5 d5 e5 f5 a6 b6 c6 d6 e6 f6 a7 b7 c7
    d7 e7 f7 b8 c8 d8 e8 f8 b9 c9 d9)
  (:init
    (hand-free)
    (full e1) (full c2) (full d2) (full e2) (full f2) (full a3) (full b3) (full c3) (full d3)
    (full e3) (full f3) (full a4) (full b4) (full c4) (full d4) (full e4) (full f4) (full a5)
    (full b5) (full c5) (full d5) (full e5) (full f5) (full c6) (full d6) (full f6) (full d7)
    (full e7) (full f7) (full e8) (full f8) (full d9)
    (empty a6) (empty b6) (empty e6) (empty a7) (empty b7) (empty c7) (empty b8) (empty c8)
    (empty d8) (empty b9) (empty c9)
    (in-line e1 e2 e3) (in-line e3 e2 e1) (in-line c2 d2 e2) (in-line e2 d2 c2) (in-line c2 c3 c4)
    (in-line c4 c3 c2) (in-line d2 e2 f2) (in-line f2 e2 d2) (in-line d2 d3 d4) (in-line d4 d3 d2)
    (in-line e2 e3 e4) (in-line e4 e3 e2) (in-line f2 f3 f4) (in-line f4 f3 f2) (in-line a3 b3 c3)
    (in-line c3 b3 a3) (in-line a3 a4 a5) (in-line a5 a4 a3) (in-line b3 c3 d3) (in-line d3 c3 b3)
    (in-line b3 b4 b5) (in-line b5 b4 b3) (in-line c3 d3 e3) (in-line e3 d3 c3) (in-line c3 c4 c5)
    (in-line c5 c4 c3) (in-line d3 e3 f3) (in-line f3 e3 d3) (in-line d3 d4 d5) (in-line d5 d4 d3)
    (in-line e3 e4 e5) (in-line e5 e4 e3) (in-line f3 f4 f5) (in-line f5 f4 f3) (in-line a4 b4 c4)
    (in-line c4 b4 a4) (in-line a4 a5 a6) (in-line a6 a5 a4) (in-line b4 c4 d4) (in-line d4 c4 b4)
    (in-line b4 b5 b6) (in-line b6 b5 b4) (in-line c4 d4 e4) (in-line e4 d4 c4) (in-line c4 c5 c6)
    (in-line c6 c5 c4) (in-line d4 e4 f4) (in-line f4 e4 d4) (in-line d4 d5 d6) (in-line d6 d5 d4)
    (in-line e4 e5 e6) (in-line e6 e5 e4) (in-line f4 f5 f6) (in-line f6 f5 f4) (in-line a5 b5 c5)
    (in-line c5 b5 a5) (in-line a5 a6 a7) (in-line a7 a6 a5) (in-line b5 c5 d5) (in-line d5 c5 b5)
    (in-line b5 b6 b7) (in-line b7 b6 b5) (in-line c5 d5 e5) (in-line e5 d5 c5) (in-line c5 c6 c7)
    (in-line c7 c6 c5) (in-line d5 e5 f5) (in-line f5 e5 d5) (in-line d5 d6 d7) (in-line d7 d6 d5)
    (in-line e5 e6 e7) (in-line e7 e6 e5) (in-line f5 f6 f7) (in-line f7 f6 f5) (in-line a6 b6 c6)
    (in-line c6 b6 a6) (in-line b6 c6 d6) (in-line d6 c6 b6) (in-line b6 b7 b8) (in-line b8 b7 b6)
    (in-line c6 d6 e6) (in-line e6 d6 c6) (in-line c6 c7 c8) (in-line c8 c7 c6) (in-line d6 e6 f6)
    (in-line f6 e6 d6) (in-line d6 d7 d8) (in-line d8 d7 d6) (in-line e6 e7 e8) (in-line e8 e7 e6)
    (in-line f6 f7 f8) (in-line f8 f7 f6) (in-line a7 b7 c7) (in-line c7 b7 a7) (in-line b7 c7 d7)
    (in-line d7 c7 b7) (in-line b7 b8 b9) (in-line b9 b8 b7) (in-line c7 d7 e7) (in-line e7 d7 c7)
    (in-line c7 c8 c9) (in-line c9 c8 c7) (in-line d7 e7 f7) (in-line f7 e7 d7) (in-line d7 d8 d9)
    (in-line d9 d8 d7) (in-line b8 c8 d8) (in-line d8 c8 b8) (in-line c8 d8 e8) (in-line e8 d8 c8)
    (in-line d8 e8 f8) (in-line f8 e8 d8) (in-line b9 c9 d9) (in-line d9 c9 b9))
  (:goal (and
    (full e3)
    (empty e1) (empty c2) (empty d2) (empty e2) (empty f2) (empty a3) (empty b3) (empty c3)
    (empty d3) (empty f3) (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4)
    (empty a5) (empty b5) (empty c5) (empty d5) (empty e5) (empty f5) (empty a6) (empty b6)
    (empty c6) (empty d6) (empty e6) (empty f6) (empty a7) (empty b7) (empty c7) (empty d7)
    (empty e7) (empty f7) (empty b8) (empty c8) (empty d8) (empty e8) (empty f8) (empty b9)
    (empty c9) (empty d9))))

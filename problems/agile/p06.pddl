; lattice: square
; start:
;      x
;     .xx
;    .xx..
;   xxxx...
;    xxxx.
;     xxx
;      x
; goal:
;      .
;     ...
;    .....
;   .......
;    .....
;     x..
;      .
(define (problem holes-25-pegs-17)
  (:domain peg-solitaire-strips)
  (:objects
    d1 c2 d2 e2 b3 c3 d3 e3 f3 a4 b4 c4 d4 e4 f4 g4 b5 c5 d5 e5 f5 c6 d6 e6 d7)
  (:init
    (full d1) (full d2) (full e2) (full c3) (full d3) (full a4) (full b4) (full c4) (full d4)
    (full b5) (full c5) (full d5) (full e5) (full c6) (full d6) (full e6) (full d7)
    (empty c2) (empty b3) (empty e3) (empty f3) (empty e4) (empty f4) (empty g4) (empty f5)
    (transition d1 d2 d3) (transition c2 d2 e2) (transition c2 c3 c4) (transition d2 d3 d4)
    (transition e2 e3 e4) (transition b3 c3 d3) (transition b3 b4 b5) (transition c3 d3 e3)
    (transition c3 c4 c5) (transition d3 e3 f3) (transition d3 d4 d5) (transition e3 e4 e5)
    (transition f3 f4 f5) (transition a4 b4 c4) (transition b4 c4 d4) (transition c4 d4 e4)
    (transition c4 c5 c6) (transition d4 e4 f4) (transition d4 d5 d6) (transition e4 f4 g4)
    (transition e4 e5 e6) (transition b5 c5 d5) (transition c5 d5 e5) (transition d5 e5 f5)
    (transition d5 d6 d7) (transition c6 d6 e6))
  (:goal (and
    (full c6)
    (empty d1) (empty c2) (empty d2) (empty e2) (empty b3) (empty c3) (empty d3) (empty e3)
    (empty f3) (empty a4) (empty b4) (empty c4) (empty d4) (empty e4) (empty f4) (empty g4)
    (empty b5) (empty c5) (empty d5) (empty e5) (empty f5) (empty d6) (empty e6) (empty d7))))

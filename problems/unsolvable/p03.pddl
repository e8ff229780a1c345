; lattice: triangular
; start:
;   x
;   x.
;   xxx
;   xxx.
;   .xxxx
; goal:
;   x
;   ..
;   ...
;   ....
;   .....
(define (problem holes-15-pegs-12)
  (:domain peg-solitaire-strips)
  (:objects
    a1 a2 b2 a3 b3 c3 a4 b4 c4 d4 a5 b5 c5 d5 e5)
  (:init
    (full a1) (full a2) (full a3) (full b3) (full c3) (full a4) (full b4) (full c4) (full b5)
    (full c5) (full d5) (full e5)
    (empty b2) (empty d4) (empty a5)
    (transition a1 a2 a3) (transition a1 b2 c3) (transition a2 a3 a4) (transition a2 b3 c4)
    (transition b2 b3 b4) (transition b2 c3 d4) (transition a3 b3 c3) (transition a3 a4 a5)
    (transition a3 b4 c5) (transition b3 b4 b5) (transition b3 c4 d5) (transition c3 c4 c5)
    (transition c3 d4 e5) (transition a4 b4 c4) (transition b4 c4 d4) (transition a5 b5 c5)
    (transition b5 c5 d5) (transition c5 d5 e5))
  (:goal (and
    (full a1)
    (empty a2) (empty b2) (empty a3) (empty b3) (empty c3) (empty a4) (empty b4) (empty c4)
    (empty d4) (empty a5) (empty b5) (empty c5) (empty d5) (empty e5))))

; lattice: square
; start:
;         x
;       xxxx
;       xxxx
;       xx..
;       x..x
;      ..xxx
;      ..xxx
;   xxx.xxxx
; goal:
;         .
;       ....
;       ...x
;       ....
;       ....
;      .....
;      .....
;   ........
(define (problem holes-35-pegs-26)
  (:domain peg-solitaire-strips)
  (:objects
    g1 e2 f2 g2 h2 e3 f3 g3 h3 e4 f4 g4 h4 e5 f5 g5 h5 d6 e6 f6 g6 h6 d7 e7 f7 g7 h7 a8 b8 c8 d8 e8
    f8 g8 h8)
  (:init
    (full g1) (full e2) (full f2) (full g2) (full h2) (full e3) (full f3) (full g3) (full h3)
    (full e4) (full f4) (full e5) (full h5) (full f6) (full g6) (full h6) (full f7) (full g7)
    (full h7) (full a8) (full b8) (full c8) (full e8) (full f8) (full g8) (full h8)
    (empty g4) (empty h4) (empty f5) (empty g5) (empty d6) (empty e6) (empty d7) (empty e7)
    (empty d8)
    (transition g1 g2 g3) (transition e2 f2 g2) (transition e2 e3 e4) (transition f2 g2 h2)
    (transition f2 f3 f4) (transition g2 g3 g4) (transition h2 h3 h4) (transition e3 f3 g3)
    (transition e3 e4 e5) (transition f3 g3 h3) (transition f3 f4 f5) (transition g3 g4 g5)
    (transition h3 h4 h5) (transition e4 f4 g4) (transition e4 e5 e6) (transition f4 g4 h4)
    (transition f4 f5 f6) (transition g4 g5 g6) (transition h4 h5 h6) (transition e5 f5 g5)
    (transition e5 e6 e7) (transition f5 g5 h5) (transition f5 f6 f7) (transition g5 g6 g7)
    (transition h5 h6 h7) (transition d6 e6 f6) (transition d6 d7 d8) (transition e6 f6 g6)
    (transition e6 e7 e8) (transition f6 g6 h6) (transition f6 f7 f8) (transition g6 g7 g8)
    (transition h6 h7 h8) (transition d7 e7 f7) (transition e7 f7 g7) (transition f7 g7 h7)
    (transition a8 b8 c8) (transition b8 c8 d8) (transition c8 d8 e8) (transition d8 e8 f8)
    (transition e8 f8 g8) (transition f8 g8 h8))
  (:goal (and
    (full h3)
    (empty g1) (empty e2) (empty f2) (empty g2) (empty h2) (empty e3) (empty f3) (empty g3)
    (empty e4) (empty f4) (empty g4) (empty h4) (empty e5) (empty f5) (empty g5) (empty h5)
    (empty d6) (empty e6) (empty f6) (empty g6) (empty h6) (empty d7) (empty e7) (empty f7)
    (empty g7) (empty h7) (empty a8) (empty b8) (empty c8) (empty d8) (empty e8) (empty f8)
    (empty g8) (empty h8))))

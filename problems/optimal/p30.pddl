; objective: fewest-moves
; lattice: triangular
; start:
;   x
;   x.
;   x..
;   x...
;   xx...
;   x..x.x
;   x.xxxxx
;   xxxxxxxx
;   xxxxxxxxx
;   xxxxxxxxxx
;   xxxxxx.xxxx
; goal:
;   .
;   ..
;   ...
;   ....
;   x....
;   ......
;   .......
;   ........
;   .........
;   ..........
;   ...........
(define (problem holes-66-pegs-52)
  (:domain peg-solitaire-strips-moves)
  (:objects
    a1 a2 b2 a3 b3 c3 a4 b4 c4 d4 a5 b5 c5 d5 e5 a6 b6 c6 d6 e6 f6 a7 b7 c7 d7 e7 f7 g7 a8 b8 c8 d8
    e8 f8 g8 h8 a9 b9 c9 d9 e9 f9 g9 h9 i9 a10 b10 c10 d10 e10 f10 g10 h10 i10 j10 a11 b11 c11 d11
    e11 f11 g11 h11 i11 j11 k11)
  (:init
    (hand-free)
    (full a1) (full a2) (full a3) (full a4) (full a5) (full b5) (full a6) (full d6) (full f6)
    (full a7) (full c7) (full d7) (full e7) (full f7) (full g7) (full a8) (full b8) (full c8)
    (full d8) (full e8) (full f8) (full g8) (full h8) (full a9) (full b9) (full c9) (full d9)
    (full e9) (full f9) (full g9) (full h9) (full i9) (full a10) (full b10) (full c10) (full d10)
    (full e10) (full f10) (full g10) (full h10) (full i10) (full j10) (full a11) (full b11)
    (full c11) (full d11) (full e11) (full f11) (full h11) (full i11) (full j11) (full k11)
    (empty b2) (empty b3) (empty c3) (empty b4) (empty c4) (empty d4) (empty c5) (empty d5)
    (empty e5) (empty b6) (empty c6) (empty e6) (empty b7) (empty g11)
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
    (in-line c7 b7 a7) (in-line a7 a8 a9) (in-line a9 a8 a7) (in-line a7 b8 c9) (in-line c9 b8 a7)
    (in-line b7 c7 d7) (in-line d7 c7 b7) (in-line b7 b8 b9) (in-line b9 b8 b7) (in-line b7 c8 d9)
    (in-line d9 c8 b7) (in-line c7 d7 e7) (in-line e7 d7 c7) (in-line c7 c8 c9) (in-line c9 c8 c7)
    (in-line c7 d8 e9) (in-line e9 d8 c7) (in-line d7 e7 f7) (in-line f7 e7 d7) (in-line d7 d8 d9)
    (in-line d9 d8 d7) (in-line d7 e8 f9) (in-line f9 e8 d7) (in-line e7 f7 g7) (in-line g7 f7 e7)
    (in-line e7 e8 e9) (in-line e9 e8 e7) (in-line e7 f8 g9) (in-line g9 f8 e7) (in-line f7 f8 f9)
    (in-line f9 f8 f7) (in-line f7 g8 h9) (in-line h9 g8 f7) (in-line g7 g8 g9) (in-line g9 g8 g7)
    (in-line g7 h8 i9) (in-line i9 h8 g7) (in-line a8 b8 c8) (in-line c8 b8 a8) (in-line a8 a9 a10)
    (in-line a10 a9 a8) (in-line a8 b9 c10) (in-line c10 b9 a8) (in-line b8 c8 d8)
    (in-line d8 c8 b8) (in-line b8 b9 b10) (in-line b10 b9 b8) (in-line b8 c9 d10)
    (in-line d10 c9 b8) (in-line c8 d8 e8) (in-line e8 d8 c8) (in-line c8 c9 c10)
    (in-line c10 c9 c8) (in-line c8 d9 e10) (in-line e10 d9 c8) (in-line d8 e8 f8)
    (in-line f8 e8 d8) (in-line d8 d9 d10) (in-line d10 d9 d8) (in-line d8 e9 f10)
    (in-line f10 e9 d8) (in-line e8 f8 g8) (in-line g8 f8 e8) (in-line e8 e9 e10)
    (in-line e10 e9 e8) (in-line e8 f9 g10) (in-line g10 f9 e8) (in-line f8 g8 h8)
    (in-line h8 g8 f8) (in-line f8 f9 f10) (in-line f10 f9 f8) (in-line f8 g9 h10)
    (in-line h10 g9 f8) (in-line g8 g9 g10) (in-line g10 g9 g8) (in-line g8 h9 i10)
    (in-line i10 h9 g8) (in-line h8 h9 h10) (in-line h10 h9 h8) (in-line h8 i9 j10)
    (in-line j10 i9 h8) (in-line a9 b9 c9) (in-line c9 b9 a9) (in-line a9 a10 a11)
    (in-line a11 a10 a9) (in-line a9 b10 c11) (in-line c11 b10 a9) (in-line b9 c9 d9)
    (in-line d9 c9 b9) (in-line b9 b10 b11) (in-line b11 b10 b9) (in-line b9 c10 d11)
    (in-line d11 c10 b9) (in-line c9 d9 e9) (in-line e9 d9 c9) (in-line c9 c10 c11)
    (in-line c11 c10 c9) (in-line c9 d10 e11) (in-line e11 d10 c9) (in-line d9 e9 f9)
    (in-line f9 e9 d9) (in-line d9 d10 d11) (in-line d11 d10 d9) (in-line d9 e10 f11)
    (in-line f11 e10 d9) (in-line e9 f9 g9) (in-line g9 f9 e9) (in-line e9 e10 e11)
    (in-line e11 e10 e9) (in-line e9 f10 g11) (in-line g11 f10 e9) (in-line f9 g9 h9)
    (in-line h9 g9 f9) (in-line f9 f10 f11) (in-line f11 f10 f9) (in-line f9 g10 h11)
    (in-line h11 g10 f9) (in-line g9 h9 i9) (in-line i9 h9 g9) (in-line g9 g10 g11)
    (in-line g11 g10 g9) (in-line g9 h10 i11) (in-line i11 h10 g9) (in-line h9 h10 h11)
    (in-line h11 h10 h9) (in-line h9 i10 j11) (in-line j11 i10 h9) (in-line i9 i10 i11)
    (in-line i11 i10 i9) (in-line i9 j10 k11) (in-line k11 j10 i9) (in-line a10 b10 c10)
    (in-line c10 b10 a10) (in-line b10 c10 d10) (in-line d10 c10 b10) (in-line c10 d10 e10)
    (in-line e10 d10 c10) (in-line d10 e10 f10) (in-line f10 e10 d10) (in-line e10 f10 g10)
    (in-line g10 f10 e10) (in-line f10 g10 h10) (in-line h10 g10 f10) (in-line g10 h10 i10)
    (in-line i10 h10 g10) (in-line h10 i10 j10) (in-line j10 i10 h10) (in-line a11 b11 c11)
    (in-line c11 b11 a11) (in-line b11 c11 d11) (in-line d11 c11 b11) (in-line c11 d11 e11)
    (in-line e11 d11 c11) (in-line d11 e11 f11) (in-line f11 e11 d11) (in-line e11 f11 g11)
    (in-line g11 f11 e11) (in-line f11 g11 h11) (in-line h11 g11 f11) (in-line g11 h11 i11)
    (in-line i11 h11 g11) (in-line h11 i11 j11) (in-line j11 i11 h11) (in-line i11 j11 k11)
    (in-line k11 j11 i11))
  (:goal (and
    (full a5)
    (empty a1) (empty a2) (empty b2) (empty a3) (empty b3) (empty c3) (empty a4) (empty b4)
    (empty c4) (empty d4) (empty b5) (empty c5) (empty d5) (empty e5) (empty a6) (empty b6)
    (empty c6) (empty d6) (empty e6) (empty f6) (empty a7) (empty b7) (empty c7) (empty d7)
    (empty e7) (empty f7) (empty g7) (empty a8) (empty b8) (empty c8) (empty d8) (empty e8)
    (empty f8) (empty g8) (empty h8) (empty a9) (empty b9) (empty c9) (empty d9) (empty e9)
    (empty f9) (empty g9) (empty h9) (empty i9) (empty a10) (empty b10) (empty c10) (empty d10)
    (empty e10) (empty f10) (empty g10) (empty h10) (empty i10) (empty j10) (empty a11) (empty b11)
    (empty c11) (empty d11) (empty e11) (empty f11) (empty g11) (empty h11) (empty i11) (empty j11)
    (empty k11))))

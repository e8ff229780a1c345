; objective: fool
; lattice: square
; start:
;      x
;   xxx.
;    xxxx
;   xx.x
;      x
(define (problem holes-14-pegs-12)
  (:domain peg-solitaire-strips-fool)
  (:objects
    d1 a2 b2 c2 d2 b3 c3 d3 e3 a4 b4 c4 d4 d5
    check-1 check-2 check-3 check-4 check-5 check-6 check-7 check-8 check-9 check-10 check-11
    check-12 check-13 check-14 check-15 check-16 check-17 check-18 check-19 check-20 check-21
    check-22 check-end)
  (:init
    (playing)
    (full d1) (full a2) (full b2) (full c2) (full b3) (full c3) (full d3) (full e3) (full a4)
    (full b4) (full d4) (full d5)
    (empty d2) (empty c4)
    (in-line d1 d2 d3) (in-line d3 d2 d1) (in-line a2 b2 c2) (in-line c2 b2 a2) (in-line b2 c2 d2)
    (in-line d2 c2 b2) (in-line b2 b3 b4) (in-line b4 b3 b2) (in-line c2 c3 c4) (in-line c4 c3 c2)
    (in-line d2 d3 d4) (in-line d4 d3 d2) (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line c3 d3 e3)
    (in-line e3 d3 c3) (in-line d3 d4 d5) (in-line d5 d4 d3) (in-line a4 b4 c4) (in-line c4 b4 a4)
    (in-line b4 c4 d4) (in-line d4 c4 b4)
    (first-check check-1)
    (needs-full check-1 d1) (needs-full check-1 d2) (needs-empty check-1 d3)
    (next-check check-1 check-2)
    (needs-full check-2 d3) (needs-full check-2 d2) (needs-empty check-2 d1)
    (next-check check-2 check-3)
    (needs-full check-3 a2) (needs-full check-3 b2) (needs-empty check-3 c2)
    (next-check check-3 check-4)
    (needs-full check-4 c2) (needs-full check-4 b2) (needs-empty check-4 a2)
    (next-check check-4 check-5)
    (needs-full check-5 b2) (needs-full check-5 c2) (needs-empty check-5 d2)
    (next-check check-5 check-6)
    (needs-full check-6 d2) (needs-full check-6 c2) (needs-empty check-6 b2)
    (next-check check-6 check-7)
    (needs-full check-7 b2) (needs-full check-7 b3) (needs-empty check-7 b4)
    (next-check check-7 check-8)
    (needs-full check-8 b4) (needs-full check-8 b3) (needs-empty check-8 b2)
    (next-check check-8 check-9)
    (needs-full check-9 c2) (needs-full check-9 c3) (needs-empty check-9 c4)
    (next-check check-9 check-10)
    (needs-full check-10 c4) (needs-full check-10 c3) (needs-empty check-10 c2)
    (next-check check-10 check-11)
    (needs-full check-11 d2) (needs-full check-11 d3) (needs-empty check-11 d4)
    (next-check check-11 check-12)
    (needs-full check-12 d4) (needs-full check-12 d3) (needs-empty check-12 d2)
    (next-check check-12 check-13)
    (needs-full check-13 b3) (needs-full check-13 c3) (needs-empty check-13 d3)
    (next-check check-13 check-14)
    (needs-full check-14 d3) (needs-full check-14 c3) (needs-empty check-14 b3)
    (next-check check-14 check-15)
    (needs-full check-15 c3) (needs-full check-15 d3) (needs-empty check-15 e3)
    (next-check check-15 check-16)
    (needs-full check-16 e3) (needs-full check-16 d3) (needs-empty check-16 c3)
    (next-check check-16 check-17)
    (needs-full check-17 d3) (needs-full check-17 d4) (needs-empty check-17 d5)
    (next-check check-17 check-18)
    (needs-full check-18 d5) (needs-full check-18 d4) (needs-empty check-18 d3)
    (next-check check-18 check-19)
    (needs-full check-19 a4) (needs-full check-19 b4) (needs-empty check-19 c4)
    (next-check check-19 check-20)
    (needs-full check-20 c4) (needs-full check-20 b4) (needs-empty check-20 a4)
    (next-check check-20 check-21)
    (needs-full check-21 b4) (needs-full check-21 c4) (needs-empty check-21 d4)
    (next-check check-21 check-22)
    (needs-full check-22 d4) (needs-full check-22 c4) (needs-empty check-22 b4)
    (next-check check-22 check-end))
  (:goal (and
    (at-check check-end))))

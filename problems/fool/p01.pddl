; objective: fool
; lattice: square
; start:
;      x
;    .xx
;   xxxx
;    xxx
(define (problem holes-11-pegs-10)
  (:domain peg-solitaire-strips-fool)
  (:objects
    d1 b2 c2 d2 a3 b3 c3 d3 b4 c4 d4
    check-1 check-2 check-3 check-4 check-5 check-6 check-7 check-8 check-9 check-10 check-11
    check-12 check-13 check-14 check-15 check-16 check-end)
  (:init
    (playing)
    (full d1) (full c2) (full d2) (full a3) (full b3) (full c3) (full d3) (full b4) (full c4)
    (full d4)
    (empty b2)
    (in-line d1 d2 d3) (in-line d3 d2 d1) (in-line b2 c2 d2) (in-line d2 c2 b2) (in-line b2 b3 b4)
    (in-line b4 b3 b2) (in-line c2 c3 c4) (in-line c4 c3 c2) (in-line d2 d3 d4) (in-line d4 d3 d2)
    (in-line a3 b3 c3) (in-line c3 b3 a3) (in-line b3 c3 d3) (in-line d3 c3 b3) (in-line b4 c4 d4)
    (in-line d4 c4 b4)
    (first-check check-1)
    (needs-full check-1 d1) (needs-full check-1 d2) (needs-empty check-1 d3)
    (next-check check-1 check-2)
    (needs-full check-2 d3) (needs-full check-2 d2) (needs-empty check-2 d1)
    (next-check check-2 check-3)
    (needs-full check-3 b2) (needs-full check-3 c2) (needs-empty check-3 d2)
    (next-check check-3 check-4)
    (needs-full check-4 d2) (needs-full check-4 c2) (needs-empty check-4 b2)
    (next-check check-4 check-5)
    (needs-full check-5 b2) (needs-full check-5 b3) (needs-empty check-5 b4)
    (next-check check-5 check-6)
    (needs-full check-6 b4) (needs-full check-6 b3) (needs-empty check-6 b2)
    (next-check check-6 check-7)
    (needs-full check-7 c2) (needs-full check-7 c3) (needs-empty check-7 c4)
    (next-check check-7 check-8)
    (needs-full check-8 c4) (needs-full check-8 c3) (needs-empty check-8 c2)
    (next-check check-8 check-9)
    (needs-full check-9 d2) (needs-full check-9 d3) (needs-empty check-9 d4)
    (next-check check-9 check-10)
    (needs-full check-10 d4) (needs-full check-10 d3) (needs-empty check-10 d2)
    (next-check check-10 check-11)
    (needs-full check-11 a3) (needs-full check-11 b3) (needs-empty check-11 c3)
    (next-check check-11 check-12)
    (needs-full check-12 c3) (needs-full check-12 b3) (needs-empty check-12 a3)
    (next-check check-12 check-13)
    (needs-full check-13 b3) (needs-full check-13 c3) (needs-empty check-13 d3)
    (next-check check-13 check-14)
    (needs-full check-14 d3) (needs-full check-14 c3) (needs-empty check-14 b3)
    (next-check check-14 check-15)
    (needs-full check-15 b4) (needs-full check-15 c4) (needs-empty check-15 d4)
    (next-check check-15 check-16)
    (needs-full check-16 d4) (needs-full check-16 c4) (needs-empty check-16 b4)
    (next-check check-16 check-end))
  (:goal (and
    (at-check check-end))))

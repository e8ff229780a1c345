; A postman carries letters from town to town.
(define (domain post)
  (:requirements :adl :action-costs)
  (:types town letter - object)
  (:constants depot - town)
  (:predicates (at ?t - town) (road ?a ?b - town) (lies ?l - letter ?t - town) (carried ?l - letter))
  (:functions (length ?a ?b - town) (total-cost) - number)
  (:action walk
    :parameters (?from ?to - town)
    :precondition (and (at ?from) (not (= ?from ?to)) (or (road ?from ?to) (road ?to ?from)))
    :effect (and (not (at ?from)) (at ?to) (increase (total-cost) (length ?from ?to))))
  (:action collect
    :parameters (?t - town)
    :precondition (and (at ?t) (exists (?l - letter) (lies ?l ?t)))
    :effect (forall (?l - letter) (when (lies ?l ?t) (and (carried ?l) (not (lies ?l ?t))))))
  (:action deliver
    :parameters (?l - letter ?t - town)
    :precondition (and (at ?t) (carried ?l))
    :effect (and (not (carried ?l)) (lies ?l ?t) (increase (total-cost) 1))))

; Two letters must leave the depot, for the hill or the harbour.
(define (problem monday)
  (:domain post)
  (:objects hill harbour - town bill card - letter)
  (:init (at depot) (lies bill depot) (lies card depot)
         (road depot hill) (road harbour hill)
         (= (length depot hill) 3) (= (length hill harbour) 4) (= (total-cost) 0))
  (:goal (forall (?l - letter) (imply (not (lies ?l hill)) (lies ?l harbour))))
  (:metric minimize (total-cost)))

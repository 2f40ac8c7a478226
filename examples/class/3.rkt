#lang fsm
(define M
  (make-dfa '(S A F) '(a b) 'S '(F)
            '((S a A) (S b S) (A b F) (F a A) (F b F))))

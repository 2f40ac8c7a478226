#lang fsm
;; L = the words that contain aab. One rule is wrong, and one test and one invariant show it.

(define (loops state) (map (λ (symbol) (list state symbol state)) '(a b)))

(define HAS-AAB
  (make-dfa '(S A B F) '(a b) 'S '(F)
            `((S a A) (S b S)
              (A a B) (A b S)
              (B a A) (B b F)
              ,@(loops 'F))
            'no-dead))

(check-equal? (sm-apply HAS-AAB '(b a a b a)) 'accept)
(check-equal? (sm-apply HAS-AAB '(a a a b)) 'accept)
(check-reject? HAS-AAB '() '(a b a b))

(define (trailing-as word) (length (takef (reverse word) (λ (symbol) (eq? symbol 'a)))))
(define (S-INV consumed) (= (trailing-as consumed) 0))
(define (A-INV consumed) (= (trailing-as consumed) 1))
(define (B-INV consumed) (>= (trailing-as consumed) 2))

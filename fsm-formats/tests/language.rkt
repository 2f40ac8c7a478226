#lang fsm
;; One check for each thing that the evaluator must get right. All of them pass.

#| a #| nested |# comment |# #;(an ignored form)
(define (twice f) (λ (x) (f (f x))))
(define ((adder a) b) (+ a b))
(define (reverse l) 'the-users-own)
(define-values (low high) (values 1 2))
(struct point (x y) #:transparent)
(define-struct cell (value))

;; Forms.
(check-equal? ((twice (adder 2)) low) 5)
(check-equal? (list (reverse '(1)) (last '(1 2))) '(the-users-own 2))
(check-equal? `(a ,@(list low high) (,EMP . ,high)) '(a 1 2 (ε . 2)))
(check-equal? (let ([a 1]) (let ([a 2] [b a]) (let* ([c b] [d c]) (list a d)))) '(2 1))
(check-equal? (let loop ([n 100000] [sum 0]) (if (zero? n) sum (loop (sub1 n) (+ sum n)))) 5000050000)
(check-true (letrec ([ev? (λ (n) (or (= n 0) (od? (- n 1))))] [od? (λ (n) (and (> n 0) (ev? (- n 1))))]) (ev? 10)))
(check-equal? (local [(define a 1) (define (b) (+ a 1))] (b)) 2)
(check-equal? (let-values ([(as bs) (splitf-at '(a a b) (curry eq? 'a))]) (list as bs)) '((a a) (b)))
(check-equal? (cond [(assoc 'b '((a 1) (b 2))) => second] [else 0]) 2)
(check-equal? (case 'b [(a) 1] [(b c) 2] [else 3]) 2)
(check-equal? ((λ (a [b 2] #:c [c 3] . more) (list a b c more)) 1 #:c 4) '(1 2 4 ()))
(check-equal? (match '(a (b 1) c d) [(list 'b _ ...) 0] [(list _ `(b ,(? number? n)) more ...) (cons n more)]) '(1 c d))
(check-equal? (for*/list ([a '(1 2)] [b (in-range 2)] #:unless (= a b)) (list a b)) '((1 0) (2 0) (2 1)))
(check-equal? (list (point-y (point 1 2)) (point? '(1 2)) (cell-value (make-cell 3))) '(2 #f 3))

;; Functions.
(check-equal? (list (/ 6 4) (modulo -7 3) (remainder -7 3) (* 1/2 4) (max 1 3 2) (expt 2 5)) '(3/2 2 -1 2 3 32))
(check-equal? (list (map + '(1 2) '(3 4)) (foldl cons '() '(1 2)) (foldr cons '() '(1 2))) '((4 6) (2 1) (1 2)))
(check-equal? (list (andmap values '(1 2)) (ormap odd? '()) (remove 1 '(1 2 1)) (range 5 0 -2)) '(2 #f (2 1) (5 3 1)))
(check-equal? (sort '((3) (1) (2)) < #:key first) '((1) (2) (3)))
(check-equal? (flatten (cartesian-product '(a b) '(1))) '(a 1 b 1))
(check-equal? (string->symbol (format "Q-~a" (string-length "a\"b"))) '|Q-3|)
(check-not-equal? (generate-symbol 'S '(S)) (generate-symbol 'S '(S)))

;; Machines.
(define ab* (make-dfa '(S F) '(a b) 'S '(F) '((S a F) (F b F))))
(check-equal? (sm-showtransitions ab* '(b a a)) '(((b a a) S) ((a a) ds) ((a) ds) (() ds) reject))
(check-equal? (list (sm-states ab*) (sm-start ab*) (sm-finals ab*) (sm-type ab*)) '((ds S F) S (F) dfa))
(check-true (sm-testequiv? ab* (make-ndfa (sm-states ab*) (sm-sigma ab*) 'S '(F) (sm-rules ab*))))
(check-true (sm-testequiv? (sm-kleenestar ab*) (ndfa->dfa (sm-union (sm-kleenestar ab*) (sm-concat ab* ab*)))))
(check-reject? (sm-intersection ab* (sm-complement ab*)) '(a b))

(define ones (make-ndpda '(S) '(0 1) '(X) 'S '(S) `(((S 1 ,EMP) (S (X))) ((S 0 (X)) (S ,EMP)))))
(check-equal? (sm-showtransitions ones '(1 0)) '((S (1 0) ()) (S (0) (X)) (S () ()) accept))

(define step-right (make-tm '(S H) '(a) `(((S a) (H ,RIGHT))) 'S '(H)))
(check-equal? (sm-showtransitions step-right `(,LM a)) '((S 0 (@ a)) (S 1 (@ a)) (H 2 (@ a _))))

(define blank? (make-mttm '(S Y) '(a) 'S '(Y) `(((S (,BLANK ,BLANK)) (Y (a ,RIGHT)))) 2 'Y))
(module+ test
  (test-case "a tape with its head" (check-accept? blank? '((@ _) 1)))
  (for-each (λ (symbol) (check-reject? blank? [`(,LM ,symbol) 1])) '(a)))

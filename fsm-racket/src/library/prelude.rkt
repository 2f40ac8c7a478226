;; The functions of FSM that are written in Racket. Only functions are defined here.

(define (los->symbol l) (string->symbol (list->string l)))
(define (symbol-upcase s) (string->symbol (string-upcase (symbol->string s))))
(define (symbol->list s) (map (λ (c) (string->symbol (string c))) (string->list (symbol->string s))))

(define (sm-sameresult? a b word) (equal? (sm-apply a word) (sm-apply b word)))

;; The functions of FSM that are written in Racket. Only functions are defined here.

(define (los->symbol l) (string->symbol (apply string-append (map symbol->string l))))
(define (symbol-upcase s) (string->symbol (string-upcase (symbol->string s))))
(define (symbol->list s) (map (λ (c) (string->symbol (string c))) (string->list (symbol->string s))))

(define (sm-sameresult? a b word)
  (if (equal? (sm-sigma a) (sm-sigma b))
      (equal? (sm-apply a word) (sm-apply b word))
      (%fault "FSM compares results only if the alphabets are the same, and in the same order")))

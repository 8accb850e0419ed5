import { createRandom } from 'tickwork';
import { describe, expect, test } from 'vitest';
import { Handle, ScriptError } from '../index.ts';
import { arrayOf, createScheme, isProcedure, readData, writeDatum } from './index.ts';

const show = (source, options?) => writeDatum(createScheme(options).run(source, 'level.scm'));

describe('the language', () => {
  test.each([
    [
      "'(.5 -.5 3. -3. +1.0 1e3 1/4 #xff #b-11 +inf.0 - ... 1+)",
      '(0.5 -0.5 3 -3 1 1000 0.25 255 -3 +inf.0 - ... 1+)',
    ],
    [
      String.raw`'(a #;b #| c #| d |# |# [e . f] #(1 "\x41;\n") #\( #\space |g h|) ; i`,
      String.raw`(a (e . f) #(1 "A\n") #\( #\space |g h|)`,
    ],
    [
      '(define (f a . r) (list a r)) (list (f 1) (f 1 2 3) ((lambda x x)))',
      '((1 ()) (1 (2 3)) ())',
    ],
    ['(let* ((x 1) (f (lambda () x)) (x (+ x 1))) (list x (f)))', '(2 1)'],
    ['(define (f) (define (a n) (if (= n 0) 0 (b n))) (define (b n) (a (- n 1))) (a 9)) (f)', '0'],
    [
      '(letrec ((e? (lambda (n) (or (= n 0) (o? (- n 1))))) (o? (lambda (n) (and (> n 0) (e? (- n 1)))))) (e? 50001))',
      '#f',
    ],
    [
      "(map (lambda (f) (f)) (do ((i 0 (+ i 1)) (fs '() (cons (lambda () i) fs)) (k 1)) ((= i 3) fs)))",
      '(2 1 0)',
    ],
    [
      "(list (case 3 ((1 2) 'a) ((3) 'b)) (case 'z ((a) 1) (else => list)) (when #f 1) (unless #f 2))",
      '(b (z) #<unspecified> 2)',
    ],
    ["(cond (#f 1) ((assv 2 '((1 a) (2 b))) => cadr) (else 3))", 'b'],
    [
      '(let ((x 1) (y (list 2 3))) `(a ,x ,@y #(,x) `(,(b ,x)) . ,x))',
      '(a 1 2 3 #(1) (quasiquote ((unquote (b 1)))) . 1)',
    ],
    ['(let-values (((a b) (values 1 2)) ((c) 3)) (apply + a b (list c)))', '6'],
    ['((case-lambda ((a) 1) ((a . r) r)) 1 2)', '(2)'],
    ['(define n 0) (define p (delay (begin (set! n (+ n 1)) n))) (force p) (force p)', '1'],
    ["(call/cc (lambda (out) (for-each (lambda (x) (if (< x 0) (out x))) '(1 -2 -3))))", '-2'],
    [
      "(define l '()) (call/cc (lambda (k) (dynamic-wind list (lambda () (k 1)) (lambda () (set! l 'out))))) l",
      'out',
    ],
    ["(guard (e ((symbol? e) e)) (guard (e ((string? e) 1)) (raise 'up)))", 'up'],
    ['(guard (e (else (error-object-message e))) (car 5))', '"car needs a pair, not 5"'],
    [
      '(define-record-type <p> (p y x) p? (x px set-px!) (y py)) (define v (p 1 2)) (set-px! v 5) (list (px v) (py v) (p? v) (p? 1) v)',
      '(5 1 #t #f #<p>)',
    ],
    [
      '(define-syntax swap! (syntax-rules () ((_ a b) (let ((t a)) (set! a b) (set! b t))))) (let ((t 1) (u 2)) (swap! t u) (list t u))',
      '(2 1)',
    ],
    [
      "(define-syntax m (syntax-rules (to) ((_ (a b ...) ... to z) '(z (b ... a) ...)))) (m (1 2 3) (4) to 5)",
      '(5 (2 3 1) (4))',
    ],
    [
      '(let ((x 1)) (let-syntax ((m (syntax-rules () ((_) x)))) (let ((x 2) (if list)) (when #t (if (m) x)))))',
      '(1 2)',
    ],
    ['(define (memv . x) #f) (define (delay x) (* x 2)) (case 1 ((1) (delay 4)))', '8'],
    ['(map round (list 0.5 1.5 2.5 -1.5 2.6))', '(0 2 2 -2 3)'],
    [
      '(list (- 3) (/ 2) (+) (modulo -7 2) (remainder -7 2) (quotient 7 2) (expt 10 3) (gcd 12 18) (lcm 4 6) (max 1 3 2) (< 1 2 2))',
      '(-3 0.5 0 1 -1 3 1000 6 12 3 #f)',
    ],
    [
      '(list (number->string 255 16) (string->number "1e2") (string->number "x") (eq? 2 2.) (acos 1))',
      '("ff" 100 #f #t 0)',
    ],
    [
      "(list (append '(1) '() '(2) 3) (reverse '(1 2)) (list-tail '(1 2) 1) (member '(1) '(2 (1))) (assoc 2.5 '((1 a) (3 b)) <))",
      '((1 2 . 3) (2 1) (2) ((1)) (3 b))',
    ],
    [
      "(list (map + '(1 2) '(10 20 30)) (filter odd? (iota 4)) (fold cons '() '(1 2)) (reduce max 0 '(1 5 2)) (sort '(3 1 2) <) (caddr '(1 2 3)))",
      '((11 22) (1 3) (2 1) 5 (1 2 3) 3)',
    ],
    [
      String.raw`(list (string-append "a" (string #\b) (symbol->string 'c)) (substring "hello" 1 3) (string-map char-upcase "ab") (string<? "a" "b") (format #f "~a~s" "x" "y"))`,
      String.raw`("abc" "el" "AB" #t "x\"y\"")`,
    ],
    [
      "(define v (make-vector 3 0)) (vector-set! v 0 'a) (vector-fill! v 7 2) (list (vector-append v #(#(1))) (vector-map + #(1) #(2)) (equal? v #(a 0 7)))",
      '(#(a 0 7 #(1)) #(3) #t)',
    ],
  ])('%s', (source, expected) => expect(show(source)).toBe(expected));

  test('tail calls take no stack', () => {
    const source = `(define (f n) (cond ((= n 0) 'done)
      (else (let* ((m (- n 1))) (case 1 ((1) (and #t (or #f (when #t (apply f (list m)))))))))))`;
    expect(show(`${source} (f 20000)`)).toBe('done');
  });

  test('long lists take no stack, and indexing one again takes no steps', () => {
    const scheme = createScheme();
    scheme.run('(define l (iota 200000)) (list-ref l 199999)', 'a');
    expect(scheme.run('(and (equal? l (map + l)) (apply + (append l l)))', 'a')).toBe(
      199_999 * 200_000,
    );
    scheme.budget = 100;
    expect(scheme.run("(list-set! l 150000 'x) (symbol? (list-ref l 150000))", 'a')).toBe(true);
    scheme.run("(set-cdr! (list-tail l 20) '(end))", 'a');
    expect(writeDatum(scheme.run('(list-ref l 21)', 'a'))).toBe('end');
    expect(() => scheme.run('(list-ref l 22)', 'a')).toThrow('within the list');
  });
});

describe('errors', () => {
  test.each([
    ['\n(list\n 1', '2: this ( is never closed'],
    ['\r\n\r)', '3: this ) closes nothing'],
    ['(define (f)\n (g))\n(f)', '2: g is not defined'],
    ['(+ 1\n (* 2 "x"))', '2: * needs a number, not "x"'],
    ['(define (f a) a)\n(f)', '2: f takes 1 argument, not 0'],
    ['\n(5 1)', '2: 5 is not a procedure'],
    ['\n(let ((a)) a)', '2: (let ((a)) a) is malformed'],
    ['\n(do 1)', '2: (do 1) is malformed'],
    ['\n(error "Bad thing:" 1 "a")', '2: Bad thing: 1 "a"'],
    ['\n(set! x 1)', '2: x is not defined, so it cannot be set'],
    ['\n(load "none")', '2: there is no file "none" to load'],
    ['\n(constructor)', '2: constructor is not defined'],
    ['(define (f) (+ 1 (f))) (f)', '1: the recursion is too deep'],
    ["(define (f x) (map f '(1))) (f 1)", '1: the recursion is too deep'],
    ['(define (f a b) (sort (iota 999) f)) (f 1 2)', '1: the recursion is too deep'],
    ['(define (f) (guard (e (#f 1)) (f))) (f)', '1: the recursion is too deep'],
    ['(define-syntax m (syntax-rules () ((_) (list (m))))) (m)', '1: the recursion is too deep'],
    ['('.repeat(9999), '1: lists are nested more than 200 deep'],
  ])('%#: is placed, and the environment lives on', (source, message) => {
    const scheme = createScheme();
    expect(() => scheme.run(source, 'level.scm')).toThrow(`level.scm:${message}`);
    expect(scheme.run('(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (f 800)', 'a')).toBe(800);
  });

  test.each([
    ['(let loop () (loop))', 'steps'],
    ['(let loop () (guard (e (#t (loop))) (do () (#f))))', 'steps'],
    ['(define l (list 1)) (set-cdr! l l) (memq 2 l)', 'steps'],
    ['(define (ring) (let ((l (list 1))) (set-cdr! l l) l)) (equal? (ring) (ring))', 'steps'],
    ['(define l (append (iota 5000) 1)) (do ((i 0 (+ i 1))) ((= i 99)) (list? l))', 'steps'],
    ['(define s (make-string 5e4)) (do ((i 0 (+ i 1))) ((= i 99)) (eq? s s))', 'steps'],
    ["(let loop ((l '())) (loop (cons 1 l)))", '1 MB'],
    ['(let loop ((f list)) (loop (lambda () f)))', '1 MB'],
    ['(let loop ((s "x")) (loop (string-append s s)))', '1 MB'],
    ['(make-vector 1e12)', '1 MB'],
  ])('stops %s', (source, cause) => {
    const scheme = createScheme({ budget: 1e5, memory: 1 << 20 });
    expect(() => scheme.run(source, 'level.scm')).toThrow(new RegExp(`^level.scm:1: .*${cause}`));
    expect(scheme.stopped).toBe(true);
  });

  test('what calls leave behind counts as memory, but their garbage does not', () => {
    const scheme = createScheme({ memory: 1 << 20 });
    scheme.run(
      "(define all '()) (define (waste) (iota 500)) (define (hoard) (set! all (cons (waste) all)))",
      'a',
    );
    const repeat = (name) => Array.from({ length: 200 }, () => scheme.call(name));
    expect(repeat('waste')).toHaveLength(200);
    expect(() => repeat('hoard')).toThrow('1 MB');
  });

  test('damaged source gives only script errors, and none from JavaScript itself', () => {
    const source = `(define-syntax m (syntax-rules () ((_ (a b) ...) (list (cons 'a b) ...))))
      (define (f x . r) (let* ((v (vector x #\\a "s\\n"))) (case x ((1) \`(,v ,@r)) (else (m (k 2.5))))))
      (do ((i 0 (+ i 1))) ((= i 3)) (cond ((f i 2) => length) (else (substring "abc" i)))) #| c |#`;
    const words = source.match(/[()'`,"]|[^\s()'`,"]+|\s+/g);
    const random = createRandom(1);
    const strangers = [];
    for (let run = 0; run < 600; run++) {
      const damaged = [...words];
      for (let i = 0; i <= run % 3; i++)
        damaged[random.integer(0, words.length - 1)] = random.pick(words);
      try {
        createScheme({ budget: 5000 }).run(damaged.join(''), 'a');
      } catch (error) {
        if (!(error instanceof ScriptError) || !error.place || error.cause) strangers.push(error);
      }
    }
    expect(strangers).toEqual([]);
  });
});

describe('the host', () => {
  test('defines procedures, hands out handles and keeps callbacks', () => {
    const scheme = createScheme();
    const ids = [];
    scheme.define({
      '*size*': 4,
      ball: () => new Handle('ball', 7),
      later: (callback) => void (isProcedure(callback) && ids.push(callback.id)),
      refuse() {
        throw new Error('no such cell');
      },
    });
    scheme.run(
      '(later (lambda (b) (list *size* (eq? b (ball)))))\n(later (lambda () (refuse)))',
      'a.scm',
    );
    expect(arrayOf(scheme.procedureOf(ids[0]).call(new Handle('ball', 7)))).toEqual([4, true]);
    expect(() => scheme.procedureOf(ids[1]).call()).toThrow('a.scm:2: no such cell');
    scheme.procedureOf(ids[0]).release();
    expect(scheme.procedureOf(ids[0])).toBeUndefined();
  });

  test('supplies the files to load', () => {
    const files = { lib: '(define x 2)\n(define (bad) (car x))', self: '(load "self")' };
    const load = (name) => ({ source: files[name], file: `${name}.scm` });
    expect(show('(load "lib") x', { load })).toBe('2');
    expect(() => show('(load "lib") (bad)', { load })).toThrow('lib.scm:2: car');
    expect(() => show('(load "self")', { load })).toThrow('self.scm:1: the recursion is too deep');
  });

  test('carries plain globals to another environment', () => {
    const first = createScheme();
    first.define({ given: 1, ball: () => new Handle('ball', 1) });
    first.run(
      String.raw`(define next "lv\"2") (define data '(0.1 #t #(a |1| #\x3bb) . -inf.0)) (define taken 1)
      (define (f) 1) (define b (list (ball))) (define ring (list 1)) (set-cdr! ring ring)`,
      'a',
    );
    const text = first.writeGlobals();
    expect(readData(text, 'a').map((entry) => entry.car.name)).toEqual(['next', 'data', 'taken']);
    const second = createScheme();
    second.set('taken', 2);
    second.readGlobals(text, 'globals');
    expect([second.get('next'), second.get('taken')]).toEqual(['lv"2', 2]);
    expect(writeDatum(second.get('data'))).toBe(writeDatum(first.get('data')));
    expect(createScheme().has('next')).toBe(false);
  });
});

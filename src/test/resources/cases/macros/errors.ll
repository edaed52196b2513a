// case: tokens
match [{expr}] v = {@} -> [{expr}] {int:1};
// error@20: LL0201 '@' is not a token of this language
match [{expr}] v = {int} {**} {int} -> [{expr}] {int:1};
// error@26: LL0201 '**' is 2 tokens, not one // help: write {*} {*}
match [{expr}] v = {id:a} {exp} -> [{expr}] {int:1};
// error@27: LL0201 'exp' is not a keyword, a class of tokens or a production
// help: for the name itself, write {id:exp}
match [{expr}] v = {name:b} -> [{expr}] {int:1};
// error: LL0201 'name' is not a keyword, a class of tokens or a production
match [{expr}] v = {id:while} -> [{expr}] {int:1};
// error: LL0201 'while' is not a token of the class {id} // help: write {while}
match [{expr}] v = {id:c} {expr:1} -> [{expr}] {int:1};
// error: LL0201 the pseudo-token {expr} cannot have a value
match [{expr}] v = {id:d} {expr} -> [{expr}] {expr#0};
// error: LL0201 '0' is not the number of an item; they count from 1
match [{expr}] v = {id:e} {expr#1} -> [{expr}] {expr};
// error: LL0201 only a result can refer to a matched item by its number
// flags: /dll

// case: rules
match [{id}] v = {id:a} -> [{expr}] {int:1};
// error@8: LL0201 {id} is not a production // note: the productions are {expr} {stmt} {block} {type}
match [{expr}] v = {id:b}* {id:c}? -> [{expr}] {int:1};
// error@20: LL0201 this pattern can match no tokens at all, so it would apply anywhere
match [{expr}] v = {id:d}? {expr} {!} -> [{expr}] {expr};
// error@20: LL0201 a pattern for {expr} cannot start with {expr}
match [{expr}] v = {id:e} -> [{stmt}] {;};
// error@31: LL0201 a statement cannot stand where an expression is needed
match [{stmt}] v = {id:f} {expr} {;} -> [{stmt}] {while} {expr} {;};
// error@58: LL0201
match [{expr}] v = {id:g} {stmt} -> [{expr}] {int:1} {+} {stmt};
// error@58: LL0201
match [{expr}] v = {id:h} -> [{expr}] {id};
// error: LL0201 the pattern has no {id} for this to stand for
match [{expr}] v = {id:i} {expr} -> [{expr}] {expr} {*} {expr};
// error@57: LL0201 this stands for {expr} number 2, but the pattern matches only 1
// help: to use an item again, number it: {expr#1}
match [{expr}] v = {id:j} [{expr}] {int:1};
// error@27: LL0201
match [{expr}] v = {id:k} -> [{expr}] (1 + 2);
// error: LL0201 a part of a result must be a sequence of tokens, but this is an int
// help: {int}[n] makes a token of a number
// flags: /dll

// case: functions
macro a n = n;
// error@7: LL0201 the function 'a' has no signature in this scope
macro b :: int;
macro b :: int;
// error: LL0201 the function 'b' already has a signature
macro b = 1;
macro b = 2;
// error: LL0201 the function 'b' already has a definition
macro c :: int -> int;
macro c x y = x;
// error@11: LL0201 'c' has more parameters than its type, int -> int, takes
macro d :: int -> int -> int;
macro d x x = x;
// error: LL0201 the parameter 'x' is declared twice
macro e :: int;
macro e = missing;
// error: LL0201 there is no macro function or variable named 'missing'
macro f :: int;
macro f = c 1 2;
// error@15: LL0201 one argument too many: what comes before it is an int, not a function
macro g :: int;
macro g = d 1;
// error: LL0201 the result of 'g' must be an int, but this is a function int -> int
// help: an argument is missing
macro h :: regexp_t -> int;
macro h v = if v then 1 else 2;
// error: LL0201 a condition must be an int, but this is a sequence of tokens
macro i :: regexp_t;
macro i = {expr};
// error: LL0201 {expr} stands for a matched item, and a function has none
macro j :: regexp_t;
macro j = {id}[1];
// error: LL0201 only an {int} can be made from a number, not {id}
macro k :: int;
macro k = 99999999999999999999;
// error: LL0201 99999999999999999999 does not fit the 64 bits of an int in a macro
macro l :: int;
macro l = let x = if 1 then 2 else nil in x;
// error@36: LL0201
// flags: /dll

// case: inclusion
macro number :: {int} -> int;
macro number t = value t;
macro list :: {int} ({,} {int})* -> int;
macro list v = 0;
macro apply :: (regexp_t -> int) -> int;
macro apply f = f nil;
match [{expr}] v = {id:a} ({int} | {id}) -> [{expr}] ({int}[number (tail v)]);
// error@69: LL0201 argument 1 of 'number' must match {int}, but this can be {id}
match [{expr}] v = {id:b} ({int} {,})* -> [{expr}] ({int}[list (tail v)]);
// error: LL0201 argument 1 of 'list' must match {int} ({,} {int})*, but this can be nil
match [{expr}] v = {id:c} {int:1} {,} {int:2} -> [{expr}] ({int}[list (tail v)]);
macro pair :: {int} -> {int} {int};
macro pair t = if value t > 0 then cons t t else t;
// error@50: LL0201 the result of 'pair' must match {int} {int}, but this can be {int}
macro any :: regexp_t -> int;
macro any v = number (head v);
// error: LL0201 argument 1 of 'number' must match {int}, but this can be any other token
macro narrow :: int;
macro narrow = apply number;
// error: LL0201 argument 1 of 'apply' must be a function regexp_t -> int, but this is a function {int} -> int
// flags: /dll

// case: failures at the use
macro later :: int -> int;
match [{expr}] v = {id:rest} {int}* -> [{expr}] (tail v);
match [{expr}] v = {id:first} {int}? -> [{expr}] (head (tail v));
match [{expr}] v = {id:second} {int}+ -> [{expr}] {int#2};
match [{expr}] v = {id:share} ({int} | {id}) -> [{expr}] ({int}[9223372036854775807 / value (tail v) + 1]);
match [{expr}] v = {id:unfinished} -> [{expr}] ({int}[later 1]);
int a = rest 1 2;
// error@9: LL0202 // note: it reads: 1 2 // note: in the expansion of this rule
int b = rest;       // error: LL0202 the expansion is not an expression: it is empty
int c = first;      // error: LL0202 the macro takes the head of an empty sequence // note: it fails here
int d = second 1;   // error: LL0202 the result needs {int} number 2, but this use has only 1
int e = share 0;    // error: LL0202 the macro divides by zero
int f = share 1;    // error: LL0202 a number in the macro does not fit 64 bits
int g = share x;    // error: LL0202 the macro takes the value of {id:x}, which is not one {int}
int h = unfinished; // error: LL0202 the macro calls 'later', which has a signature but no definition yet
// flags: /dll

// case: limits
macro forever :: int -> int;
macro forever n = forever (n + 1);
macro slow :: int -> int;
macro slow n = if n == 0 then 0 else slow (n - 1) + slow (n - 1);
macro grow :: regexp_t -> regexp_t;
macro grow v = grow (cons v v);
match [{expr}] v = {id:ping} -> [{expr}] {id:pong} {+} {id:pong};
match [{expr}] v = {id:pong} -> [{expr}] {id:ping} {+} {id:ping};
match [{expr}] v = {id:endless} -> [{expr}] ({int}[forever 0]);
match [{expr}] v = {id:long} -> [{expr}] ({int}[slow 60]);
match [{expr}] v = {id:huge} -> [{expr}] (grow v);
int a = ping;
// error@9: LL0203 the expansion goes more than 500 rules deep // note: in the expansion of this rule
int b = endless; // error: LL0203 the expansion nests more than 200,000 calls and operations
int c = long;    // error: LL0203 the expansion takes more than 10,000,000 steps
int d = huge;    // error: LL0203 the expansion makes more than 500,000 tokens
// flags: /dll

// case: later errors point at the use
match [{stmt}] v = {id:unless} {expr} {stmt} -> [{stmt}] {if} {(} {!} {expr} {)} {stmt};
match [{expr}] v = {id:ghost} -> [{expr}] {id:nobody};
entry auto Main = void() {
    unless 5 return;
    // error@5: LL0004 // note: in the expansion of this rule
    unless false {
        lost();
        // error@9: LL0003 // note: in the expansion of this rule
    }
    int n = 1 + ghost;
    // error@17: LL0003 // note: in the expansion of this rule
};

// case: a rule that nearly matches
match [{expr}] v = {id:half} {(} {expr} {)} -> [{expr}] {expr} {/} {int:2};
match [{expr}] v = {|} {expr} {|} -> [{expr}] {expr};
match [{stmt}] v = {id:twice} {block} -> [{block}] {{} {block#1} {block#1} {}};
entry auto Main = void() {
    int a = half(1, 2);
    // error@13: LL0003 // note: this rule does not match: it expects {)} in place of ','
    int b = |a + 1;
    // error: LL0001 // note: this rule does not match: it expects {|} in place of ';'
    twice {
        a = ; // error: LL0001
    }
};

// case: one mistake gives one error
macro broken :: int -> ; // error: LL0201
macro broken n = n;
macro wrong :: int -> int;
macro wrong n = n +; // error: LL0201
match [{expr}] v = {id:a} -> [{expr}] ({int}[broken 1]);
match [{expr}] v = {id:b} -> [{expr}] ({int}[wrong 1]);
match [{stmt}] v = {id:c} {expr} {block} -> [{stmt}] {if} {expr} {block}; // error: LL0201
match [{stmt}] v = {id:d} {expr} {block} -> [{stmt}] if {expr} {block}; // error: LL0201
match [{expr}] v = {id:e} {exprs} -> [{expr}] {int:1}; // error: LL0201
entry auto Main = void() {
    int n = a + b;
    c n > 0 { n++; }
    d n > 0 { n++; }
    n = e 5;
};

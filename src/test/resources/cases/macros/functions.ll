// case: numbers
use System;
macro power :: int -> int -> int;
macro power base n = if n == 0 then 1 else base * power base (n - 1);
macro isOdd :: int -> int;
macro isEven :: int -> int;
macro isEven n = n == 0 || isOdd (n - 1);
macro isOdd n = n != 0 && isEven (n - 1);
macro countDown :: int -> int;
macro countDown n = if n <= 0 then 0 else 1 + countDown (n - 1);
match [{expr}] v = {int} {*} {*} {int} -> [{expr}] ({int}[power (value {int}) (value {int})]);
match [{expr}] v = {id:even} {int} -> [{expr}] (if isEven (value {int}) then {true} else {false});
match [{expr}] v = {id:below} {int} -> [{expr}] {int:1} {-} {int}[-value {int}];
match [{expr}] v = {id:mixed} -> [{expr}] ({int}[let a = 7, b = a * 2 in b / 4 + b % 4 * 10 - !0 + (a >= b)]);
match [{expr}] v = {id:deep} -> [{expr}] ({int}[countDown 20000]);
entry auto Main = void() {
    Console.WriteLine(2 * * 40);      // out: 1099511627776
    Console.WriteLine(even 10);       // out: True
    Console.WriteLine(even 0x7);      // out: False
    Console.WriteLine(below 5);       // out: 6
    Console.WriteLine(mixed);         // out: 22
    Console.WriteLine(deep);          // out: 20000
};

// case: functions as values
use System;
macro map :: (regexp_t -> regexp_t) -> regexp_t -> regexp_t;
macro map f v = if v == nil then nil else cons (f head v) (map f tail v);
macro scale :: int -> regexp_t -> regexp_t;
macro scale by t = if type t == {int} then {int}[by * value t] else t;
macro tenfold :: regexp_t -> regexp_t;
macro tenfold = scale 10;
match [{expr}] v = {id:scaled} {(} {int} (({+} | {-}) {int})* {)} -> [{expr}] (map tenfold (tail v));
match [{expr}] v = {id:same} {(} {expr} {,} {expr} {)} -> [{expr}] (if {expr} == {expr} then {true} else {false});
entry auto Main = void() {
    Console.WriteLine(scaled(1 + 2 - 7) * 2);   // out: -80
    Console.WriteLine(same(x + 1, x+1));        // out: True
    Console.WriteLine(same(x + 1, 1 + x));      // out: False
};

// case: conditions narrow a type
use System;
macro last :: {int}+ -> {int};
macro last v = if tail v == nil then head v else last (tail v);
macro doubled :: {int} -> {int};
macro doubled t = {int}[2 * value t];
macro each :: ({int} | {+})* -> ({int} | {+})*;
macro each v =
    if v != nil && type head v == {int} then cons (doubled (head v)) (each (tail v))
    else if v == nil then nil
    else cons (head v) (each (tail v));
match [{expr}] v = {id:final} {int}+ -> [{expr}] (last (tail v));
match [{expr}] v = {id:doubling} {int} ({+} {int})* -> [{expr}] (each (tail v));
entry auto Main = void() {
    Console.WriteLine(final 1 2 3);             // out: 3
    Console.WriteLine(doubling 1 + 2 + 3);      // out: 12
};

// case: a rule that uses itself
use System;
match [{expr}] v = {id:all} {(} {expr} {)} -> [{expr}] {expr};
match [{expr}] v = {id:all} {(} {expr} ({,} {expr})+ {)}
    -> [{expr}] {expr} {&&} {id:all} {(} (tail (tail (tail (tail v))));
entry auto Main = void() {
    Console.WriteLine(all(1 < 2, true || false, 3 > 2));   // out: True
    Console.WriteLine(!all(true, false || false));         // out: True
};

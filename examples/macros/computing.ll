// Macros that compute, in the language T, while the program is compiled.
use System;

// largest(a, b, c) becomes Math.Max(a, Math.Max(b, c)).
macro nest :: {expr} ({,} {expr})* {)} -> regexp_t;
macro nest rest =
    if tail rest == {)} then head rest
    else cons {id:Math} (cons {.} (cons {id:Max} (cons {(}
        (cons (head rest) (cons {,} (cons (nest (tail (tail rest))) {)}))))));

match [{expr}] v = {id:largest} {(} {expr} ({,} {expr})* {)}
    -> [{expr}] (nest (tail (tail v)));

// 2 h 30 min becomes the number of seconds.
macro seconds :: ({int} ({id:h} | {id:min} | {id:s}))* -> int;
macro seconds v =
    if v == nil then 0
    else let unit = head (tail v),
             size = if unit == {id:h} then 3600 else if unit == {id:min} then 60 else 1
         in value (head v) * size + seconds (tail (tail v));

match [{expr}] v = ({int} ({id:h} | {id:min} | {id:s}))+ -> [{expr}] ({int}[seconds v]);

entry auto Main = void()
{
    int lunch = 45 min;
    Console.WriteLine(2 h 30 min);                   // out: 9000
    Console.WriteLine(largest(lunch, 1 h - 5 s, 90)); // out: 3595
};

// case: control flow
use System;
match [{stmt}] v = {id:unless} {(} {expr} {)} {stmt} -> [{stmt}] {if} {(} {!} {expr} {)} {stmt};
match [{stmt}] v = {id:either} {expr} {stmt} {id:or} {stmt} -> [{stmt}] {if} {(} {expr} {)} {stmt} {else} {stmt};
match [{stmt}] v = {id:do} {stmt} {while} {(} {expr} {)} {;}
    -> [{stmt}] {while} {(} {true} {)} {{} {stmt} {id:unless} {(} {expr} {)} {break} {;} {}};
match [{stmt}] v = {for} {id} {in} {expr} {id:to} {expr} {stmt}
    -> [{stmt}] {for} {(} {id:int} {id#1} {=} {expr} {;} {id#1} {<=} {expr} {;} {id#1} {++} {)} {stmt};
match [{stmt}] v = {id:let} {id} {=} {expr} {;} -> [{stmt}] {auto} {id} {=} {expr} {;};
match [{stmt}] v = {expr} {if} {expr} {;} -> [{stmt}] {if} {(} {expr#2} {)} {expr#1} {;};
match [{stmt}] v = {id:foreach} {(} {type} {id} {in} {expr} {)} {stmt} -> [{stmt}] {for} (tail v);
match [{stmt}] v = {id:defer} {stmt} {block} -> [{stmt}] {try} {block} {finally} {{} {stmt} {}};
let limit = 2;
auto Big = bool(int n) { return n > limit; };
entry auto Main = void() {
    let n = 0;
    do n++; while (n < 3);
    Console.WriteLine(n);                                          // out: 3
    for i in 1 to limit Console.WriteLine(i);
    // out: 1
    // out: 2
    if (n == 3) unless (n == 3) n = 10; else n = 20;
    Console.WriteLine(n);                                          // out: 3
    either n == 3 if (n == 4) n = 10; or n = 20;
    Console.WriteLine(n);                                          // out: 3
    either Big(n) { Console.WriteLine("big"); } or { n = 0; }      // out: big
    Console.WriteLine("postfix") if n == 3;                        // out: postfix
    foreach (char c in "a") Console.WriteLine(c);                  // out: a
    defer Console.WriteLine("last"); { Console.WriteLine("first"); }
    // out: first
    // out: last
};

// case: blocks and lists of statements
use System;
macro inner :: regexp_t -> regexp_t;
macro inner v = if tail v == nil then nil else cons (head v) (inner (tail v));
match [{block}] v = {id:begin} {stmt}* {id:end} -> [{block}] {{} (inner (tail v)) {}};
match [{stmt}] v = {id:locked} {block} -> [{block}] {block};
auto Greet = void(string name) begin
    Console.Write("hello, ");
    Console.WriteLine(name);
end;
entry auto Main = void() {
    Greet("you");                                                  // out: hello, you
    if (true) begin Console.WriteLine(1); Console.WriteLine(2); end
    // out: 1
    // out: 2
    Console.WriteLine(3);                                          // out: 3
    locked begin Console.WriteLine(4); end                         // out: 4
};

// case: a syntax of its own in braces
use System;
macro arms :: regexp_t -> regexp_t -> regexp_t;
macro arms subject v =
    if head v == {}} then {;}
    else let label = head (tail v), body = head (tail (tail (tail v))) in
        cons {if} (cons {(} (cons subject (cons {==} (cons label (cons {)}
            (cons body (cons {else} (arms subject (tail (tail (tail (tail v))))))))))));
match [{stmt}] v = {id:switch} {expr} {{} ({id:case} {expr} {:} {stmt})+ {}}
    -> [{stmt}] (arms {expr} (tail (tail (tail v))));
entry auto Main = void() {
    for (int i = 0; i < 3; i++)
        switch i + 1 {
            case 1: Console.WriteLine("one");                      // out: one
            case 2: if (i > 5) Console.WriteLine("never");
            case 3: { Console.WriteLine("three"); }                // out: three
        }
};

// case: types
use System;
use System.Collections.Generic;
match [{type}] v = {id:Names} -> [{type}] {id:List} {<} {id:string} {>};
match [{type}] v = {id:map} {type} {id:to} {type} -> [{type}] {id:Dictionary} {<} {type} {,} {type} {>};
match [{type}] v = {id:number} -> [{type}] {double};
match [{type}] v = {id:Test} -> [{type}] {bool} {(} {id:int} {id:n} {)};
match [{expr}] v = {id:empty} {type} -> [{expr}] {type} {(} {)};
auto Count = int(Names names) { return names.Count; };
entry auto Main = void() {
    Names names = Names();
    names.Add("x");
    Names[] shelves = Names[2];
    map string to Names index = empty map string to Names;
    index["k"] = names;
    Console.WriteLine(Count(index["k"]) + shelves.Length);         // out: 3
    int number = 7;
    number = number + 1;
    number[] halves = number[] {(number) 1 / 2 * 4};
    Console.WriteLine(halves[0] + number);                         // out: 10
    auto isEven = Test { return n % 2 == 0; };
    Console.WriteLine(isEven(number));                             // out: True
};

// case: scopes
use System;
auto Early = int() { int level = 100; return level; };
match [{expr}] v = {id:level} -> [{expr}] {int:1};
macro offset :: int;
macro offset = 10;
match [{expr}] v = {id:shifted} -> [{expr}] ({int}[offset]) {+} {id:level};
auto Local = int() {
    match [{expr}] v = {id:level} -> [{expr}] {int:2};
    macro offset :: int;
    macro offset = 20;
    {
        match [{expr}] v = {id:level} -> [{expr}] ({int}[offset]);
        Console.WriteLine(level);
    }
    return shifted;
};
entry auto Main = void() {
    Console.WriteLine(Early());                                    // out: 100
    Console.WriteLine(Local());
    // out: 20
    // out: 12
    Console.WriteLine(shifted);                                    // out: 11
    if (false) match [{expr}] v = {id:unused} -> [{expr}] {int:0};
    Console.WriteLine("after");                                    // out: after
};

// case: operands
use System;
match [{expr}] v = {|} {expr} {|} -> [{expr}] {id:Math} {.} {id:Abs} {(} {expr} {)};
match [{expr}] v = {id:minus} {expr} → [{expr}] {-} {expr};
match [{expr}] v = {id:square} {(} {expr} {)} -> [{expr}] {expr#1} {*} {expr#1};
match [{expr}] v = {id:size} {expr} {!} -> [{expr}] {expr} {.} {id:Length};
match [{expr}] v = {id:bump} {(} {expr} {)} -> [{expr}] {expr} {++};
match [{expr}] v = {!} {!} {id} -> [{expr}] {id} {!=} {int:0};
match [{expr}] v = {id:as} {type} {:} {expr} -> [{expr}] {(} {type} {)} {expr};
match [{expr}] v = {id:when} {expr} {id:then} {expr} {else} {expr} -> [{expr}] {expr} {?} {expr} {:} {expr};
match [{expr}] v = {id:new} {type} {(} {expr} {,} {expr} {)} -> [{expr}] {type} {(} {expr} {,} {expr} {)};
match [{expr}] v = {[} {expr} {,} {expr} {]} -> [{expr}] {{} {expr} {,} {expr} {}};
entry auto Main = void() {
    int n = 3;
    int[] pair = [n, 9];
    Console.WriteLine(|n - 8| * |1 - n|);               // out: 10
    Console.WriteLine(| |n - 8| - (8 | 1)|);            // out: 4
    Console.WriteLine(|minus n + 1| - 1);               // out: 3
    Console.WriteLine(|Math.Max(n | 4, 1)|);            // out: 7
    Console.WriteLine(|n - 30|.ToString().Length);      // out: 2
    Console.WriteLine((long) |0 - n| + -|n|);           // out: 0
    Console.WriteLine(100 / square(n + 2));             // out: 4
    Console.WriteLine(square(square(n)) - 1);           // out: 80
    Console.WriteLine(size "ab" + "cde"! + 1);          // out: 6
    Console.WriteLine(bump(pair[1]) + pair[1]);         // out: 19
    Console.WriteLine(!!n && !(n < 0));                 // out: True
    Console.WriteLine(as int: 2.75 + 0.5);              // out: 3
    Console.WriteLine(when n > 5 then 1 else when n > 2 then 2 else 3); // out: 2
    Console.WriteLine(new string('x', n));              // out: xxx
    for (int i = |0 - 1|; i < |0 - 2|; i += |1|)
        Console.WriteLine(i);                           // out: 1
};

// case: tokens of every kind
use System;
match [{expr}] v = {id:name} {(} {id} {,} {id} {)} -> [{expr}] {id#2} {-} {id#1};
match [{expr}] v = {id:kind} {int} -> [{expr}] {string:"int"};
match [{expr}] v = {id:kind} {real} -> [{expr}] {string:real};
match [{expr}] v = {id:kind} {string} -> [{expr}] {string} {+} {string:";}\""};
match [{expr}] v = {id:kind} {'}'} -> [{expr}] {true};
match [{expr}] v = {id:only} {int:16} -> [{expr}] {real:1.5};
match [{expr}] v = {id:only} {int} -> [{expr}] {int:5000000000L};
match [{expr}] v = {id:flag} {id:on} -> [{expr}] {int:1};
match [{expr}] v = {id:flag} {id} -> [{expr}] {int:0};
match [{expr}] v = {id:shadowed} {id} -> [{expr}] {int:0};
match [{expr}] v = {id:shadowed} {id:on} -> [{expr}] {int:1};
match [{expr}] v = {id:count} {(} ({ id } | {int}+ {,}?) {)} // a comment; with a semicolon
    -> [{expr}] /* and } another */ {int:7};
entry auto Main = void() {
    int a = 1;
    int kind = 10;
    Console.WriteLine(name(a, kind));         // out: 9
    Console.WriteLine(kind 5L + kind 2f);     // out: intreal
    Console.WriteLine(kind "s");              // out: s;}"
    Console.WriteLine(kind '}');              // out: True
    Console.WriteLine(only 0x10 * 2);         // out: 3
    Console.WriteLine(only 17);               // out: 5000000000
    Console.WriteLine(flag on * 10 + flag off); // out: 10
    Console.WriteLine(shadowed on);           // out: 0
    Console.WriteLine(count(a) + count(1 2 3,)); // out: 14
};

// case: function literals
use System;
match [{expr}] v = {id:fn} {id} {=} {>} {expr}
    -> [{expr}] {id:int} {(} {id:int} {id} {)} {{} {return} {expr} {;} {}};
match [{expr}] v = {id:lazy} {type} {block} -> [{expr}] {type} {(} {)} {block};
match [{expr}] v = {id:twice} {(} {expr} {,} {expr} {)} -> [{expr}] {expr#1} {(} {expr#1} {(} {expr#2} {)} {)};
auto increment = fn x => x + 1;
entry auto Main = void() {
    int step = 5;
    auto later = lazy string { return "later " + step; };
    Console.WriteLine(later());                         // out: later 5
    Console.WriteLine(twice(increment, 1));             // out: 3
    Console.WriteLine(twice(fn y => y * step, 2));      // out: 50
};

// case: matched code keeps its lines, and added code has that of the use
use System;
match [{stmt}] v = {id:require} {expr} {;}
    -> [{stmt}] {if} {(} {!} {expr} {)} {id:int} {.} {id:Parse} {(} {string:"required"} {)} {;};
match [{stmt}] v = {id:unless} {expr} {block} -> [{stmt}] {if} {(} {!} {expr} {)} {block};
auto Check = void(int n) {
    Console.WriteLine(n); // out: 0
    require n > 0;
    Console.WriteLine("not reached");
};
entry auto Main = void() {
    unless Environment.TickCount == 0 && false
    {
        Check(0);
        Console.WriteLine("not reached");
    }
};
// flags: /debug
// runtime: mono
// exit: 1
// err: debugging.ll:8
// err: debugging.ll:14

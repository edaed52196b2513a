use System;
use System.Threading;

int calls;
auto Next = int() { return calls++; };

entry auto Main = void()
{
    int a = 1;
    Console.WriteLine(Interlocked.Add(++a, 10) + " " + a); // out: 12 12
    auto cells = {5, 0};
    Interlocked.Increment(--(--cells[Next()]));
    Console.WriteLine(cells[0] + " " + calls); // out: 4 1
};

// Cycles in which a callee has more arguments on the stack than its caller.
// flags: /debug
use System;

const int Deep = 500000;

auto Narrow = string(int n) { return Wide(n, 1, 2, 3, 4, 5, 6, "wide"); };
auto Wide = string(int n, int a, int b, int c, int d, int e, long f, string text)
{
    if (n == 0) return text + (a + b + c + d + e + f);
    if (n % 2 == 0) return Wide(n - 1, b, a, c, d, e, f, text);
    return Narrow(n - 1);
};

auto Few = double(int n) { return Reals(n, 1, 2, 3, 4, 5, 6, 7, 8, 9); };
auto Reals = double(int n, double a, double b, double c, double d, double e, double f, double g, double h, float i)
{
    return n == 0 ? a + b + c + d + e + f + g + h + i : Few(n - 1);
};

auto Plain = int(int n) { return Structs(n, 3, DateTimeOffset(), DayOfWeek.Friday); };
auto Structs = int(int n, Decimal amount, DateTimeOffset time, DayOfWeek day)
{
    return n == 0 ? (int)amount + time.Year + (int)day : Plain(n - 1);
};

mutable long(int, int, int, int, int, int, int) held;
auto Call = long(int n) { return held(n, 1, 2, 3, 4, 5, 6); };
auto Named = long(int n, int a, int b, int c, int d, int e, int f) { return n == 0 ? f : Call(n - 1); };

entry auto Main = void()
{
    Console.WriteLine(Narrow(Deep)); // out: wide21
    Console.WriteLine(Few(Deep)); // out: 45
    Console.WriteLine(Plain(Deep)); // out: 9

    int bonus = 100;
    held = long(int n, int a, int b, int c, int d, int e, int f) { return n == 0 ? bonus + f : Call(n - 1); };
    Console.WriteLine(Call(Deep)); // out: 106
    Console.WriteLine(held(0, 0, 0, 0, 0, 0, 7)); // out: 107
    held = Named;
    Console.WriteLine(Call(Deep)); // out: 6
    held = long(int n, int a, int b, int c, int d, int e, int f) { return n + a + f; };
    Console.WriteLine(Call(1)); // out: 8
};

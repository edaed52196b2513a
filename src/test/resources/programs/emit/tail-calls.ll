// Each chain of calls is far deeper than the stack.
use System;

const int Deep = 1000001;

auto Swap = int(int n, int a, int b) { return n == 0 ? a * 10 + b : Swap(n - 1, b, a); };

auto Fresh = int(int n, int total)
{
    int unset;
    unset += 1;
    if (n == 0) return total;
    return Fresh(n - 1, total + unset);
};

auto IsEven = bool(int n) { return n == 0 || IsOdd(n - 1); };
auto IsOdd = bool(int n) { return n != 0 && IsEven(n - 1); };

auto Ping = void(int n)
{
    if (n > 0) { Pong(n, 1); } else { Console.WriteLine("ping"); }
};
auto Pong = void(int n, int step)
{
    for (;;)
        if (step > 0) { Ping(n - step); return; }
};

auto Halve = Decimal(int n) { return n == 0 ? (Decimal)1 / 2 : Again(n - 1); };
auto Again = Decimal(int n) { return Halve(n); };

mutable string(int) next;
auto Relay = string(int n) { if (n == 0) return "relayed"; return next(n - 1); };

Func<int, string> viaDelegate;
auto Bounce = string(int n) { if (n == 0) return "bounced"; return viaDelegate(n - 1); };

auto Count = long(int n, long(long) then)
{
    if (n == 0) return then(0);
    return Count(n - 1, long(long total) { return then(total + 1); });
};

entry auto Main = void()
{
    Console.WriteLine(Swap(Deep, 1, 2)); // out: 21
    Console.WriteLine(Fresh(Deep, 0)); // out: 1000001
    Console.WriteLine(IsEven(Deep)); // out: False
    Ping(Deep); // out: ping
    Console.WriteLine(Halve(Deep) * 2 == 1); // out: True

    next = Relay;
    Console.WriteLine(Relay(Deep)); // out: relayed
    viaDelegate = Bounce;
    Console.WriteLine(Bounce(Deep)); // out: bounced
    Console.WriteLine(Count(Deep, long(long total) { return total; })); // out: 1000001

    int step = 2;
    auto local = long(int n, long total) { return n == 0 ? total : local(n - 1, total + step); };
    Console.WriteLine(local(Deep, 0)); // out: 2000002
};

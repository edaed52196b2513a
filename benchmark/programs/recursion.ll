// Calls: a doubly recursive function, and one whose outer calls are in tail position.
use System;

auto Fibonacci = int(int n)
{
    return n < 2 ? n : Fibonacci(n - 1) + Fibonacci(n - 2);
};

auto Takeuchi = int(int x, int y, int z)
{
    if (y >= x)
        return z;
    return Takeuchi(Takeuchi(x - 1, y, z), Takeuchi(y - 1, z, x), Takeuchi(z - 1, x, y));
};

entry auto Main = void()
{
    Console.WriteLine(Fibonacci(39));
    Console.WriteLine(Takeuchi(30, 20, 10));
};

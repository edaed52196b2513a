// The twin of recursion.ll.
using System;

static class Program
{
    static int Fibonacci(int n)
    {
        return n < 2 ? n : Fibonacci(n - 1) + Fibonacci(n - 2);
    }

    static int Takeuchi(int x, int y, int z)
    {
        if (y >= x)
            return z;
        return Takeuchi(Takeuchi(x - 1, y, z), Takeuchi(y - 1, z, x), Takeuchi(z - 1, x, y));
    }

    static void Main()
    {
        Console.WriteLine(Fibonacci(39));
        Console.WriteLine(Takeuchi(30, 20, 10));
    }
}

// The twin of closures.ll.
using System;

static class Program
{
    static Func<int, int> Adder(int amount)
    {
        return n => n + amount;
    }

    static Func<int, int> Compose(Func<int, int> first, Func<int, int> second)
    {
        return n => second(first(n));
    }

    static int Repeat(Func<int, int> step, int times, int start)
    {
        int value = start;
        for (int i = 0; i < times; i++)
            value = step(value);
        return value;
    }

    static void Main()
    {
        Func<int, int> scramble = n => (n * 31) & 65535;
        long total = 0;
        for (int round = 0; round < 5000000; round++)
            total += Repeat(Compose(Adder(round), scramble), 20, round);
        Console.WriteLine(total);
    }
}

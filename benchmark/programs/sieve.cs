// The twin of sieve.ll.
using System;

static class Program
{
    static int CountPrimes(int limit)
    {
        bool[] composite = new bool[limit + 1];
        int count = 0;
        for (int i = 2; i < composite.Length; i++)
        {
            if (composite[i])
                continue;
            count++;
            for (int multiple = 2 * i; multiple < composite.Length; multiple += i)
                composite[multiple] = true;
        }
        return count;
    }

    static void Main()
    {
        long total = 0;
        for (int round = 0; round < 2000; round++)
            total += CountPrimes(100000 + round);
        Console.WriteLine(total);
    }
}

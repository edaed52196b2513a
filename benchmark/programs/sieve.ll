// The sieve of Eratosthenes: tight loops over an array of bools.
use System;

auto CountPrimes = int(int limit)
{
    bool[] composite = bool[limit + 1];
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
};

entry auto Main = void()
{
    long total = 0;
    for (int round = 0; round < 2000; round++)
        total += CountPrimes(100000 + round);
    Console.WriteLine(total);
};

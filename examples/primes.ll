// Lists the primes up to a limit, by the sieve of Eratosthenes.
//
//     laboras run primes.ll -- 50
use System;

const int DefaultLimit = 30;

auto Sieve = bool[](int limit)
{
    auto composite = bool[limit + 1];
    for (int n = 2; n <= limit / n; n++)
    {
        if (composite[n])
            continue;
        for (long multiple = n * n; multiple <= limit; multiple += n)
            composite[(int)multiple] = true;
    }
    return composite;
};

entry auto Main = int(string[] args)
{
    int limit = DefaultLimit;
    if (args.Length > 0 && !(int.TryParse(args[0], limit) && limit >= 2 && limit <= 1000000000))
    {
        Console.Error.WriteLine("primes: the limit must be a number from 2 to 1000000000");
        return 2;
    }

    auto composite = Sieve(limit);
    Console.Write(2);
    for (int n = 3; n <= limit; n += 2)
        if (!composite[n])
            Console.Write(" " + n);
    Console.WriteLine();
    return 0;
};

// args: 50
// out: 2 3 5 7 11 13 17 19 23 29 31 37 41 43 47

// Function values: made with captures, composed, passed and called.
use System;

auto Adder = int(int)(int amount)
{
    return int(int n) { return n + amount; };
};

auto Compose = int(int)(int(int) first, int(int) second)
{
    return int(int n) { return second(first(n)); };
};

auto Repeat = int(int(int) step, int times, int start)
{
    int value = start;
    for (int i = 0; i < times; i++)
        value = step(value);
    return value;
};

entry auto Main = void()
{
    int(int) scramble = int(int n) { return (n * 31) & 65535; };
    long total = 0;
    for (int round = 0; round < 5000000; round++)
        total += Repeat(Compose(Adder(round), scramble), 20, round);
    Console.WriteLine(total);
};

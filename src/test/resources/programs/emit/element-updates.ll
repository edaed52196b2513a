use System;

auto Count = int(int[] cells, int n)
{
    // The pointer to the element must not keep this call from being a jump.
    return n == 0 ? cells[0] : Count(cells, n - (++cells[0] > 0 ? 1 : 0));
};

entry auto Main = void()
{
    int[] a = {1, 2};
    auto first = a;
    int i = 0;
    a[i] += (i = 1) + (a = {7, 8})[0];
    Console.WriteLine(first[0] + " " + a[1]); // out: 9 8
    a[0] += a[0]++ + a[1]--;
    Console.WriteLine(a[0] + " " + a[1]); // out: 22 7

    uint8[,] bytes = {{250, 0}};
    Console.WriteLine((bytes[0, 0] += 10) + " " + --bytes[0, 1]); // out: 4 255
    bool[] flags = {true};
    flags[0] &&= a[0] < 0;
    auto days = {DayOfWeek.Monday};
    days[0] |= DayOfWeek.Tuesday;
    Console.WriteLine(flags[0] + " " + days[0]); // out: False Wednesday
    Console.WriteLine(Count({0}, 3000000)); // out: 3000000

    try
    {
        a[2] += (i = 5);
    }
    catch (IndexOutOfRangeException)
    {
        Console.WriteLine(i); // out: 1
    }
};

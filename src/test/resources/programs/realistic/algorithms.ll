// Textbook algorithms whose answers are well known.
// flags: /ref:System.dll /ref:System.Core.dll
use System;
use System.Collections.Generic;
use System.Text;

const auto CrcTable = uint[]()
{
    auto table = uint[256];
    for (uint n = 0; n < 256; n++)
    {
        auto bits = n;
        for (int round = 0; round < 8; round++)
            bits = (bits & 1) == 1 ? 0xEDB88320 ^ bits >> 1 : bits >> 1;
        table[n] = bits;
    }
    return table;
}();

auto Crc32 = uint(string text)
{
    auto crc = uint.MaxValue;
    for (auto octet in Encoding.ASCII.GetBytes(text))
        crc = CrcTable[(uint8)(crc ^ octet)] ^ crc >> 8;
    return ~crc;
};

auto Fnv1a = ulong(string text)
{
    auto hash = 0xCBF29CE484222325;
    for (auto letter in text)
        hash = (hash ^ letter) * 0x100000001B3;
    return hash;
};

auto Queens = int(int all, int columns, int left, int right)
{
    if (columns == all)
        return 1;
    int count;
    for (auto free = all & ~(columns | left | right); free != 0; free &= free - 1)
    {
        auto bit = free & -free;
        count += Queens(all, columns | bit, (left | bit) << 1, (right | bit) >> 1);
    }
    return count;
};

auto EditDistance = int(string a, string b)
{
    auto cost = int[a.Length + 1, b.Length + 1];
    for (int i = 0; i <= a.Length; i++)
        for (int j = 0; j <= b.Length; j++)
            cost[i, j] = i == 0 || j == 0
                ? i + j
                : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
    return cost[a.Length, b.Length];
};

// Each edge is {from, to, length}.
auto ShortestPath = int(int[][] edges, int start, int goal)
{
    auto settled = HashSet<int>();
    auto frontier = SortedSet<ValueTuple<int, int>>({ValueTuple.Create(0, start)});
    while (frontier.Count > 0)
    {
        auto nearest = frontier.Min;
        frontier.Remove(nearest);
        if (nearest.Item2 == goal)
            return nearest.Item1;
        if (!settled.Add(nearest.Item2))
            continue;
        for (auto edge in edges)
            if (edge[0] == nearest.Item2)
                frontier.Add(ValueTuple.Create(nearest.Item1 + edge[2], edge[1]));
    }
    return -1;
};

auto Memoized = long(int)(long(long(int), int) step)
{
    auto known = Dictionary<int, long>();
    auto lookUp = long(int n)
    {
        long value;
        return known.TryGetValue(n, value) ? value : known[n] = step(lookUp, n);
    };
    return lookUp;
};

// A million continuations are built and then run, all by tail calls.
auto SumTo = long(int n, long(long) then)
{
    return n == 0 ? then(0) : SumTo(n - 1, long(long sum) { return then(sum + n); });
};

entry auto Main = void()
{
    Console.WriteLine("{0:X8} {1:x16}", Crc32("123456789"), Fnv1a("foobar")); // out: CBF43926 85944171f73967e8
    Console.WriteLine(Queens(255, 0, 0, 0)); // out: 92
    Console.WriteLine(EditDistance("kitten", "sitting")); // out: 3
    Console.WriteLine(ShortestPath({{0, 1, 7}, {0, 2, 2}, {2, 1, 3}, {1, 3, 1}, {2, 3, 9}}, 0, 3)); // out: 6
    auto fibonacci = Memoized(long(long(int) self, int n) { return n < 2 ? n : self(n - 1) + self(n - 2); });
    Console.WriteLine(fibonacci(90)); // out: 2880067194370816120
    Console.WriteLine(SumTo(1000000, long(long sum) { return sum; })); // out: 500000500000
};

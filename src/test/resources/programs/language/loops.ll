use System;
use System.Collections.Generic;

auto Find = int(IEnumerable<int> items) { for (auto item in items) if (item > 1) return item; return -1; };

entry auto Main = void()
{
    string seen;
    for (long cell in {{1, 2, 3}, {4, 5, 6}})
    {
        if (cell == 2) continue;
        if (cell == 5) break;
        seen += cell;
    }
    Console.WriteLine(seen); // out: 134

    auto offset = (int[,]) Array.CreateInstance(int().GetType(), {1, 2}, {5, 7});
    offset[5, 8] = 3;
    for (auto cell in offset) Console.WriteLine(cell);
    // out: 0
    // out: 3

    Console.WriteLine(Find({1, 7, 9})); // out: 7

    int break = 1;
    for (int i = 0; i < 2; i++) { break; break += i; }
    Console.WriteLine(break); // out: 2
};

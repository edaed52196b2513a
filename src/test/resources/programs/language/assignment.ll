use System;
use System.Collections;
use System.Collections.Generic;
use System.Runtime.InteropServices.ComTypes;

string trace;
auto Log = int(int n) { trace += n; return n; };

entry auto Main = void()
{
    auto grid = int[3, 3];
    grid[Log(1), Log(2)] += Log(3);
    auto list = List<int>({5, 6});
    Console.WriteLine("{0} {1} {2} {3}", list[Log(0)]++, --list[Log(1)], list[0], trace); // out: 5 5 6 12301

    int i = 0;
    grid[i, ++i] += 4;
    ++grid[0, 1] *= 2;
    Console.WriteLine(grid[0, 1]); // out: 10

    auto entries = DictionaryEntry[1];
    entries[Log(0)].Value += "set";
    Console.WriteLine(entries[0].Value); // out: set

    auto stamps = FILETIME[1];
    Threading.Interlocked.Add(stamps[0].dwHighDateTime, 9);
    Console.WriteLine(stamps[0].dwHighDateTime); // out: 9

    // A method cannot change a constant or a captured value: it gets a copy.
    auto moving = list.GetEnumerator();
    const auto still = list.GetEnumerator();
    void() { moving.MoveNext(); }();
    moving.MoveNext();
    still.MoveNext();
    Console.WriteLine("{0} {1}", moving.Current, still.Current); // out: 6 0
};

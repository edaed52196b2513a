// flags: /ref:System.dll
use System;
use System.Collections.Generic;

entry auto Main = void()
{
    Console.WriteLine(Box<int>().Put(1)); // out: int
    Console.WriteLine(Derived().Step() + Derived().Take(1)); // out: 20derived
    Console.WriteLine((int) (Derived.Price() * 100)); // out: 225
    Console.WriteLine(Count() * -Count()); // out: -9
    Console.WriteLine(string.Join(",", {1, 2}) + string.Format("{0}{1}", {3, 4})); // out: 1,234
    Console.WriteLine(List<long>({1, 2}).Count); // out: 2
    for (auto found in Text.RegularExpressions.Regex.Matches("a12", "[0-9]+")) Console.WriteLine(found.Index); // out: 1
    Console.WriteLine(Trace.Here() + " " + Trace.Here("given", 1)); // out: Main:14 given:1
    Console.WriteLine(Hider().Take(1) + Hider().Take); // out: base7

    auto loud = Maybe(int level) { Console.Write("+"); return Maybe(level); };
    Console.WriteLine((Maybe(0) && loud(2)).Level); // out: 0
    Console.WriteLine((Maybe(1) && loud(2)).Level); // out: +1
    Console.WriteLine((Maybe(2) || loud(0)).Level); // out: 2
    if (Maybe(1) || loud(2)) Console.WriteLine("true"); // out: +true
};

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
};

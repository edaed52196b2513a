// flags: /ref:System.Core.dll
use System;
use System.IO;
use System.Linq;

auto Size = string(uint8 n) { return "small"; };
auto Size = string(long n) { return "large"; };
auto Only = string(uint8 n) { return "small"; };
auto Only = string(string text) { return "text"; };

entry auto Main = void(string[] args)
{
    bool yes = args.Length == 0;
    uint8 small = yes ? 1 : 2;
    TextWriter writer = yes ? StringWriter() : StreamWriter(Stream.Null);
    Nullable<int> maybe = !yes ? 1 : null;
    long[] wide = yes ? {1} : {};
    object any = !yes ? 1 : yes ? "two" : null;
    Console.WriteLine(small + " " + writer.GetType().Name + " " + maybe.HasValue); // out: 1 StringWriter False
    Console.WriteLine(wide + " " + any); // out: System.Int64[] two

    // Where its own type serves, it keeps that.
    object boxed = yes ? 1 : 2.5;
    Console.WriteLine(boxed.GetType().Name); // out: Double
    uint one = 1;
    Console.WriteLine((one + (yes ? 1 : 2)).GetType().Name); // out: Int64
    Console.WriteLine(Math.Max(one, yes ? 1 : 2).GetType().Name); // out: Int64

    // An overloaded name expects no type of a literal, unless nothing else fits.
    Console.WriteLine(Size(5) + Size(yes ? 1 : 2) + Only(5) + Only(yes ? 1 : 2)); // out: largelargesmallsmall

    auto numbers = {1, 2, 3};
    int() total = numbers.Sum;
    Func<int, bool> has = numbers.Contains;
    numbers[0] = 10;
    Console.WriteLine(total() + " " + has(10)); // out: 15 True
    Console.WriteLine({1.5}.Concat({1, 2}).Last().GetType().Name); // out: Double
    Console.WriteLine({1, 2, 3}.Count(numbers.Contains)); // out: 2
};

use System;

auto Kind = string(object value) { return value.GetType().Name; };

entry auto Main = void()
{
    uint8 small = 200;
    uint wide = 7;
    Console.WriteLine(Kind(small + small) + Kind(wide + 1) + Kind(wide + -1) + Kind(-wide) + Kind(1L + 1f));
    // out: Int32UInt32Int64Int64Double
    Console.WriteLine(Kind({small, 1}) + Kind({wide, 1}) + Kind({1, 1L}) + Kind({null, "s"}) + Kind({null, 1}));
    // out: Int32[]UInt32[]Int64[]String[]Object[]
    Console.WriteLine(Kind(true ? small : (int16) 1) + Kind(true ? wide : 1));
    // out: Int16UInt32

    small *= 1.5;
    char letter = 'a';
    letter += 2;
    Console.WriteLine("{0} {1}", small, letter); // out: 44 c

    IComparable boxed = DayOfWeek.Friday;
    DayOfWeek day = (DayOfWeek) boxed;
    day++;
    Console.WriteLine("{0} {1} {2}", day, day - DayOfWeek.Monday, day - 4); // out: Saturday 5 Tuesday
    Console.WriteLine((IO.FileAccess.ReadWrite & ~IO.FileAccess.Read) != 0); // out: True

    object[] things = string[] {"covariant"};
    Collections.Generic.IEnumerable<object> sequence = (string[]) things;
    for (auto thing in sequence) Console.WriteLine(thing); // out: covariant

    Nullable<long> maybe = null;
    Console.WriteLine(maybe == null); // out: True
    maybe = 4;
    Console.WriteLine((long) maybe + (long) (Nullable<long>) (object) maybe); // out: 8

    auto growing = Text.StringBuilder("a");
    Console.WriteLine("" + growing + growing.Append("b") + ("a" < "B")); // out: aabFalse
};

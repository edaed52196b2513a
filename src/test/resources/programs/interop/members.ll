// The awkward members of a C# library mean what they mean in C#.
use System;
use Members;

auto Show = void(object[] values) { Console.WriteLine(string.Join(" ", values)); };

auto Inheritance = void()
{
    auto derived = Derived();
    Base asBase = derived;
    Show({derived.Field, asBase.Field, asBase.Overridden(), derived.Hidden(), asBase.Hidden()});
    // out: 2 base derived derived base
    Show({derived.HiddenPrivately(), derived.Near(1), derived.Declared(1), Derived.Shared(), Derived.Nested.Number});
    // out: base derived object shared 4
    derived.Half += 1;
    Show({derived.Half, asBase.Defaulted(), derived.Defaulted()}); // out: 201 1 2

    INumbered numbered = Explicit();
    Show({numbered.Name(), ((INamed)numbered).Name(), numbered.Size, numbered.GetType()});
    // out: 3 named 1 Members.Explicit
};

auto Values = void()
{
    auto last = Small.Last;
    last++;
    Show({last, ~Small.One, Wide.High > Wide.Low, Wide.High | Wide.Low, Holder.Price * 2 == 3, Holder.Most});
    // out: 0 254 True Low, High True 18446744073709551615

    auto holder = Holder();
    holder.Field.Add();
    holder.Fixed.Add();
    holder.Property.Add();
    holder.Reference.Count += 5;
    Show({holder.Field.N, holder.Fixed.N, holder.Property.N}); // out: 6 0 0

    auto counters = Counter[1];
    counters[0].Add();
    for (auto copy in counters)
        copy.Add();
    ICounter boxed = counters[0];
    boxed.Add();
    Show({counters[0]++.N, counters[0].N, boxed.Count, Calls.Counted(counters[0])}); // out: 1 11 2 12

    holder[0] += 4;
    Calls.Swap(holder[0], holder[1]);
    Show({holder[0], holder[1]}); // out: 2 5

    for (double x in Members.Range())
        if (x == 2)
            break; // out: disposed at 2
};

auto Overloads = void()
{
    Console.WriteLine(Calls.Defaults()); // out: 1,s,Last,2,4,,0,c
    Show({Calls.Form(), Calls.Form(1), Calls.Form(1, 2), Calls.Form(1, 2, 3)}); // out: params one two params
    Show({Calls.Items(null), Calls.Items(int[2]), Calls.Items(string[3]), Calls.Safe(null)}); // out: -1 1 3 object
    Show({Calls.Specific(1), Calls.Specific(1L), Calls.Specific({1})}); // out: int any array
    Show({Calls.Common(Derived(), Base()), Calls.Common(1, 2L), Calls.Common("a", null)}); // out: Base Int64 String
    Show({Calls.Result(uint8() { return 1; }), Calls.Result(double() { return 1; }), Calls.Result(void() {})});
    // out: int double void
};

auto Generics = void()
{
    Box<long> number = 5;
    Box<Counter> counter = Counter();
    counter.Value.Add();
    Show({(long)number, counter.Value.N, TextBox.Pair<int>().Name, TextBox().Put("a"), Box<int>().Put(1)});
    // out: 5 1 StringInt32 T int
};

auto Delegates = void()
{
    int parsed;
    Show({Calls.Parser()("7", parsed), parsed}); // out: True 7

    auto exact = void(object sender, int value) { Show({"exact", value}); };
    EventHandler<int> wider = void(object sender, long value) { Show({"wider", value}); };
    Holder.Rang += exact;
    Holder.Rang += wider;
    Holder.Ring();
    // out: exact 3
    // out: wider 3
    Holder.Rang -= exact;
    Holder.Rang -= wider;
    Holder.Ring();
};

entry auto Main = void()
{
    Inheritance();
    Values();
    Overloads();
    Generics();
    Delegates();
};

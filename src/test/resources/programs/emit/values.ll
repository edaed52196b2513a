// Methods on values, and references whose types a verifier must merge.
use System;
use System.Collections.Generic;

const TimeSpan Hour = TimeSpan(1, 0, 0);

auto Twice = int(int n) { return 2 * n; };

auto Merge = void(bool first)
{
    IEnumerable<int> items = first ? (IEnumerable<int>)List<int>() : (IEnumerable<int>)int[2];
    IComparable boxed = first ? (IComparable)1 : (IComparable)"one";
    int(int) step = first ? int(int n) { return first ? n : 0; } : int(int n) { return first ? 0 : -n; };
    Console.WriteLine("{0} {1} {2}", items.GetEnumerator().MoveNext(), boxed, step(3));
};

entry auto Main = void()
{
    Merge(true); // out: False 1 3
    Merge(false); // out: True one -3

    auto day = DayOfWeek.Monday;
    Console.WriteLine(day.ToString() + day.GetType().Name + day.ToString("D") + day.HasFlag(day)); // out: MondayDayOfWeek1True
    Console.WriteLine(Hour.Hours.CompareTo((2).GetHashCode()) + Hour.GetType().Name); // out: -1TimeSpan

    string() text = Hour.ToString;
    Func<string> boxedText = Hour.ToString;
    Func<string> dayText = day.ToString;
    Console.WriteLine(text() + " " + boxedText() + " " + dayText()); // out: 01:00:00 01:00:00 Monday

    int(int) a = Twice;
    int(int) b = Twice;
    Console.WriteLine(a == b); // out: True

    string nothing;
    Console.WriteLine((nothing + "").Length + ("a" + "b" + nothing + "c" + 1 + 'd' + true + (nothing + "e"))); // out: 0abc1dTruee
};

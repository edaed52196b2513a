public class Box<T>
{
    public string Put(T item) { return "any"; }
    public string Put(int item) { return "int"; }
}

public class Base
{
    public virtual int Step(int by = 1) { return by; }
    public string Take(int n) { return "base"; }
}

public class Derived : Base
{
    public override int Step(int by = 2) { return by * 10; }
    public string Take(long n) { return "derived"; }
    public static decimal Price(decimal net = 1.25m, System.DayOfWeek? day = System.DayOfWeek.Monday) { return net + (int) day; }
}

public class Hider : Base
{
    public new int Take { get { return 7; } }
}

public struct Maybe
{
    public int Level;
    public Maybe(int level) { Level = level; }
    public static bool operator true(Maybe m) { return m.Level == 2; }
    public static bool operator false(Maybe m) { return m.Level == 0; }
    public static Maybe operator &(Maybe a, Maybe b) { return new Maybe(System.Math.Min(a.Level, b.Level)); }
    public static Maybe operator |(Maybe a, Maybe b) { return new Maybe(System.Math.Max(a.Level, b.Level)); }
}

public static class Trace
{
    public static string Here(
        [System.Runtime.CompilerServices.CallerMemberName] string member = "",
        [System.Runtime.CompilerServices.CallerLineNumber] long line = 0) { return member + ":" + line; }
}

public struct Count
{
    public static implicit operator int(Count count) { return 3; }
}

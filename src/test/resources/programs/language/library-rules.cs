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

public struct Count
{
    public static implicit operator int(Count count) { return 3; }
}

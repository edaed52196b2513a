public struct Counter
{
    public int Count;
    public void Bump() { Count++; }
}

public struct Pair { public Counter First; }

public class Holder
{
    public static readonly Pair Fixed;
    public static Pair Shared;
    public static volatile int Flag;
    public readonly Counter Frozen;
    public volatile string Note;
    public Pair Pair;
}

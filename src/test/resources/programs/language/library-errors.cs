class Hidden {}

public class Odd
{
    public static int Sink { set {} }
    public static void Vary(__arglist) {}
    public static void Pick<T>(T item) where T : System.IDisposable {}
    public static void Either(int a, long b) {}
    public static void Either(long a, int b) {}
}

public interface ILeft { void Turn(); }
public interface IRight { void Turn(); }
public interface IBoth : ILeft, IRight {}

use System;

auto Greet = void(object who) { Console.WriteLine("hello " + who); };
auto Twice = int(int)(int(int) f) { return int(int n) { return f(f(n)); }; };

entry auto Main = void()
{
    double(int) root = Math.Sqrt;
    object(string, int) join = string.Concat;
    string(string, int, int, int, int) format = string.Format;
    Console.WriteLine("{0} {1} {2}", root(16), join("a", 1), format("{3}{0}", 1, 2, 3, 4)); // out: 4 a1 41

    int n = 5;
    string() read = n.ToString;
    n = 6;
    Func<int, long> widened = Twice(int(int m) { return m + n; });
    Console.WriteLine("{0} {1}", read(), widened(1)); // out: 5 13

    int(int) missing = null;
    long(int) adapted = missing;
    Func<int, int> wrapped = missing;
    Console.WriteLine(adapted == null && wrapped == null); // out: True

    Action<string> all = Greet;
    all += void(string who) { Console.WriteLine("bye " + who); };
    all -= Greet;
    all("you"); // out: bye you

    auto count = int(int left) { return left == 0 ? 0 : 1 + int() { return count(left - 1); }(); };
    Console.WriteLine(count.Invoke(3) + count.AsDelegate()(4)); // out: 7

    object() vague = object() { return "text"; };
    Console.WriteLine(((string()) vague)().Length); // out: 4
};

// A tour of the class library, written as its users write it.
// flags: /ref:System.dll /ref:System.Core.dll /ref:System.Numerics.dll /ref:System.Xml.dll /ref:System.Xml.Linq.dll
use System;
use System.Collections.Concurrent;
use System.Collections.Generic;
use System.IO;
use System.IO.Compression;
use System.Linq;
use System.Numerics;
use System.Text;
use System.Text.RegularExpressions;
use System.Threading;
use System.Threading.Tasks;
use System.Xml.Linq;

int total;

auto Show = void(object[] values) { Console.WriteLine(string.Join(" ", values)); };
auto Square = int(int x) { return x * x; };
auto Weight = int(int x) { return 1; };
auto Weight = int(string text) { return text.Length; };

auto Queries = void()
{
    auto numbers = "3 1 2".Split(' ').Select(int.Parse).ToArray();
    Show({numbers.Sum(Square), numbers.Aggregate(0, Math.Max), {"a", "bc"}.Sum(Weight), "aB1".Count(char.IsLetter)});
    // out: 14 3 3 2
    for (auto group in numbers.GroupBy(bool(int x) { return x % 2 == 0; }))
        Show({group.Key, string.Join("+", group)});
    // out: False 3+1
    // out: True 2
    auto pairs = numbers.Join(
        {"a", "bb"},
        int(int x) { return x; },
        Weight,
        Tuple<int, string>(int x, string text) { return Tuple.Create(x, text); });
    Show({pairs.Last(), string.Concat(numbers.SelectMany(int[](int x) { return {x, -x}; }))}); // out: (2, bb) 3-31-12-2
    Show({{1, "a", 2.5}.OfType<string>().Single(), string("abc".Reverse().ToArray()), string.Join(",", {1, 2})});
    // out: a cba 1,2
};

auto Containers = void()
{
    auto list = List<int>({3, 1, 2});
    list.Sort(int(int a, int b) { return b - a; });
    list[0]++;
    auto array = list.ToArray();
    Array.Resize(array, 4);
    Show({string.Concat(array), list.Count(), list.ConvertAll(Square)[0]}); // out: 4210 3 16

    auto cells = Dictionary<ValueTuple<int, int>, Queue<int(int)>>();
    cells[ValueTuple.Create(1, 2)] = Queue<int(int)>({Square, Math.Abs});
    IEnumerable<object> covariant = cells.Values;
    Show({cells[ValueTuple<int, int>(1, 2)].Dequeue()(5), covariant.Count()}); // out: 25 1
};

auto Numbers = void()
{
    BigInteger factorial = 1;
    for (int i = 2; i <= 25; i++)
        factorial *= i;
    Decimal third = (Decimal)10 / 3;
    third++;
    Show({factorial, factorial >> 70, 0 < factorial, (int)(Math.Round(third, 2) * 100)});
    // out: 15511210043330985984000000 13138 True 433

    Nullable<long> maybe;
    Show({maybe == null, maybe.GetValueOrDefault(9), (maybe = 4).Value}); // out: True 9 4
    DayOfWeek day;
    Show({Enum.TryParse("Monday", day), ++day, day - DayOfWeek.Sunday}); // out: True Tuesday 2
};

auto Texts = void()
{
    Console.WriteLine(Regex.Replace("a1b22", "\\d+", string(Match m) { return "<" + m.Length + ">"; })); // out: a<1>b<2>
    XNamespace space = "urn:x";
    auto element = XElement(space + "a", XAttribute("id", 5), XElement("b", "text"));
    Show({element.Name, (int)element.Attribute("id") + 1, (string)element.Element("b")}); // out: {urn:x}a 6 text

    auto packed = MemoryStream();
    auto writer = StreamWriter(GZipStream(packed, CompressionMode.Compress, true), Encoding.UTF8);
    writer.Write("there and back");
    writer.Dispose();
    packed.Position = 0;
    Console.WriteLine(StreamReader(GZipStream(packed, CompressionMode.Decompress)).ReadToEnd()); // out: there and back
};

auto Threads = void()
{
    auto five = Task.Run(int() { return 5; });
    auto nested = Task.Run(Task<int>() { return Task.FromResult(3); });
    auto next = five.ContinueWith(string(Task<int> done) { return "after " + done.Result; });
    Show({Task.WhenAll(five, nested).Result.Sum(), next.GetAwaiter().GetResult()}); // out: 8 after 5

    auto counts = ConcurrentDictionary<bool, int>();
    Parallel.For(0, 100, void(int i)
    {
        Interlocked.Add(total, i);
        counts.AddOrUpdate(i < 30, 1, int(bool key, int count) { return count + 1; });
    });
    Show({total, counts[true]}); // out: 4950 30
};

entry auto Main = void()
{
    Queries();
    Containers();
    Numbers();
    Texts();
    Threads();
};

using System;

namespace Members
{
    public class Base
    {
        public string Field = "base";
        public class Nested { public static int Number = 4; }
        public static string Shared() => "shared";
        public virtual string Overridden() => "base";
        public string Hidden() => "base";
        public string HiddenPrivately() => "base";
        public string Near(int x) => "base";
        public virtual string Declared(int x) => "base";
        public virtual int Defaulted(int x = 1) => x;
        public virtual int Half { get; set; }
    }

    public class Derived : Base
    {
        public new int Field = 2;
        public override string Overridden() => "derived";
        public new string Hidden() => "derived";
        private new string HiddenPrivately() => "derived";
        public string Near(double x) => "derived";
        public override string Declared(int x) => "override";
        public string Declared(object x) => "object";
        public override int Defaulted(int x = 2) => x;
        public override int Half { get { return base.Half + 100; } }
    }

    public interface INamed { string Name(); int Size { get; } }
    public interface INumbered : INamed { new int Name(); }

    public class Explicit : INumbered
    {
        string INamed.Name() => "named";
        int INumbered.Name() => 3;
        int INamed.Size => 1;
    }

    public enum Small : byte { One = 1, Last = 255 }
    [Flags] public enum Wide : ulong { Low = 1, High = 1UL << 63 }

    public interface ICounter { void Add(); int Count { get; set; } }

    public struct Counter : ICounter
    {
        public int N;
        public void Add() { N++; }
        public int Count { get { return N; } set { N = value; } }
        public static Counter operator ++(Counter c) { c.N += 10; return c; }
    }

    public class Holder
    {
        public const decimal Price = 1.5m;
        public const ulong Most = ulong.MaxValue;
        public static event EventHandler<int> Rang;
        public Counter Field;
        public readonly Counter Fixed;
        readonly int[] cells = { 1, 2 };
        public Counter Property { get; set; }
        public ref Counter Reference => ref Field;
        public ref int this[int i] => ref cells[i];
        public static void Ring() { Rang?.Invoke(null, 3); }
    }

    public delegate bool Reader(string text, out int value);

    public static class Calls
    {
        public static string Defaults(
            long a = 1, string b = "s", Small c = Small.Last, decimal d = 2m, int? e = 4, int? f = null,
            Counter g = default(Counter), char h = 'c') => string.Join(",", a, b, c, d, e, f, g.N, h);
        public static string Form(int a) => "one";
        public static string Form(int a, int b = 0) => "two";
        public static string Form(params int[] a) => "params";
        public static int Items(params object[] items) => items == null ? -1 : items.Length;
        public static string Specific<T>(T x) => "any";
        public static string Specific<T>(T[] x) => "array";
        public static string Specific(int x) => "int";
        public static string Common<T>(T a, T b) => typeof(T).Name;
        public static string Result(Func<int> f) => "int";
        public static string Result(Func<double> f) => "double";
        public static string Result(Action f) => "void";
        public static unsafe string Safe(int* p) => "pointer";
        public static string Safe(object o) => "object";
        public static void Swap<T>(ref T a, ref T b) { T kept = a; a = b; b = kept; }
        public static int Counted<T>(T x) where T : struct, ICounter { x.Add(); return x.Count; }
        public static Reader Parser() => int.TryParse;
    }

    public class Box<T>
    {
        public T Value;
        public class Pair<U> { public string Name => typeof(T).Name + typeof(U).Name; }
        public string Put(T x) => "T";
        public string Put(int x) => "int";
        public static implicit operator Box<T>(T value) => new Box<T> { Value = value };
        public static explicit operator T(Box<T> box) => box.Value;
    }

    public class TextBox : Box<string> { }

    public class Range
    {
        public Cursor GetEnumerator() => new Cursor();

        public struct Cursor : IDisposable
        {
            public int Current { get; private set; }
            public bool MoveNext() => ++Current < 3;
            void IDisposable.Dispose() { Console.WriteLine("disposed at " + Current); }
        }
    }
}

// Everything that a C# compiler puts in metadata, in a program that shows it still works.
// out: 3 caught filtered finally
// out: 30 7 2 True
// out: Tag(text, Blue, System.Collections.Generic.List`1[System.Int32], 1|2, 2.5) Size=9
// out: raised 67305985 3 a note
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Permissions;

[assembly: System.Reflection.AssemblyVersion("1.2.3.4")]
[assembly: TypeForwardedTo(typeof(Environment))]
[module: Sample.Tag("module", Sample.Colour.Red, null, null, null)]

namespace Sample {
  public enum Colour : short { Red = -1, Blue = 300 }

  [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
  public class Tag : Attribute {
    readonly string text;
    public long Size;
    public object[] Extras { get; set; }
    public Tag(string name, Colour colour, Type type, int[] numbers, object boxed) {
      text = name + ", " + colour + ", " + type + ", " + string.Join("|", numbers ?? new int[0]) + ", " + boxed;
    }
    public override string ToString() { return "Tag(" + text + ") Size=" + Size; }
  }

  public interface IConverter<in TFrom, out TTo> { TTo Convert(TFrom value); }

  public class Pool<[Tag("T", Colour.Red, null, null, null)] T> : IConverter<string, T>
      where T : class, IDisposable, new() {
    public class Slot<U> where U : struct { public KeyValuePair<T, U>[,] Grid; }
    public volatile int Count;
    T IConverter<string, T>.Convert(string value) { return new T(); }
    public T this[int index] { get { return null; } set { } }
  }

  [StructLayout(LayoutKind.Explicit, Pack = 2, Size = 16)]
  public struct Overlay {
    [FieldOffset(0)] public int Whole;
    [FieldOffset(3)] public byte Top;
  }

  [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
  public struct Native {
    [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 260)] public string Path;
    [MarshalAs(UnmanagedType.CustomMarshaler, MarshalType = "Marshaller", MarshalCookie = "c")] public object Custom;
  }

  [Tag("text", Colour.Blue, typeof(List<int>), new[] { 1, 2 }, 2.5, Size = 9,
       Extras = new object[] { "x", FileMode.Append, new[] { 'c' }, null })]
  public static class Program {
    public const ulong Big = ulong.MaxValue;
    public const string Odd = "nul \0 half \ud800";
    public const object Nothing = null;
    public const double Tiny = double.Epsilon;
    static readonly long[] Table = { 1, 2, 3, 4, 5, 15 };
    static event Action<string> Changed;

    [DllImport("libc", EntryPoint = "abs", SetLastError = true, CallingConvention = CallingConvention.Cdecl)]
    [return: MarshalAs(UnmanagedType.I4)]
    static extern int Absolute([In] int value);

    [SecurityPermission(SecurityAction.Demand, Flags = SecurityPermissionFlag.Execution)]
    public static int Guarded(ref int a, out int b, int c = 5, params string[] rest) { b = a; return c; }

    static int CountArguments(__arglist) { return new ArgIterator(__arglist).GetRemainingCount(); }

    static IEnumerable<int> Numbers() { yield return 1; yield return 2; }

    static string Handlers(int which) {
      string log = Numbers().Sum(n => n).ToString();
      try {
        try { throw new IOException(); }
        catch (ArgumentException) { log += " wrong"; }
        catch (IOException) { log += " caught"; throw new FormatException(); }
      } catch (Exception e) when (e is FormatException) {
        switch (which) { case 0: log += " zero"; break; case 1: log += " filtered"; break; case 2: return ""; }
      } finally { log += " finally"; }
      return log;
    }

    static unsafe int First(byte[] bytes) { fixed (byte* start = bytes) return *(int*)start; }

    static void Main() {
      System.Threading.Thread.CurrentThread.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
      Console.WriteLine(Handlers(1));
      Console.WriteLine(Table.Sum() + " " + Absolute(-7) + " " + CountArguments(__arglist(1, "two"))
          + " " + (new Pool<MemoryStream>() is IConverter<string, Stream>));
      Console.WriteLine(typeof(Program).GetCustomAttributes(typeof(Tag), false)[0]);
      Changed += text => Console.Write(text + " ");
      Changed("raised");
      var note = new StreamReader(typeof(Program).Assembly.GetManifestResourceStream("note")).ReadToEnd();
      Console.WriteLine(First(new byte[] { 1, 2, 3, 4 }) + " " + new Overlay { Whole = 3 << 24 }.Top + " " + note);
    }
  }
}

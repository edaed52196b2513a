// Jumps into, within and out of protected regions.
use System;

auto Say = void(string text) { Console.Write(text); };

auto LoopAtStart = int(int n)
{
    if (n < 0) { n = 0; } else { n++; }
    try { while (n < 5) n++; } finally { for (;;) { if (n++ > 6) break; } }
    return n;
};

auto Retry = int()
{
    int tries = 0;
    while (true)
    {
        try
        {
            try { if (++tries < 3) continue; return tries; } finally { Say("f"); }
        }
        finally { Say("g"); }
    }
    return -1;
};

auto Unwind = int(int n)
{
    try { return n == 0 ? 0 : Unwind(n - 1); } finally { Say("" + n); }
};

auto Rethrow = void()
{
    try { throw InvalidOperationException("first"); }
    catch (ArgumentException e) { Say(e.Message); }
    catch (Exception e)
    {
        try { Say(e.Message); throw; } catch (InvalidOperationException again) { Say(" " + again.Message); return; }
    }
    finally { Say(" last"); }
    Say(" skipped");
};

auto NeverEnds = int() { try { } finally { throw Exception("cleanup"); } };

entry auto Main = void()
{
    Console.WriteLine(LoopAtStart(1)); // out: 8
    Console.WriteLine(Retry()); // out: fgfgfg3
    Console.WriteLine(Unwind(2)); // out: 0120
    Rethrow();
    Console.WriteLine(); // out: first first last
    if (1 > 2) { try { Say("dead"); } finally { Say("dead"); } }
    try { } finally { }
    try { NeverEnds(); } catch (Exception e) { Console.WriteLine(e.Message); } // out: cleanup
    Console.WriteLine("end"); // out: end
};

use System;
use System.Collections.Generic;
use System.Linq;
use System.Text;

match [{stmt}] v = {id:unless} {(} {expr} {)} {stmt} -> [{stmt}] {if} {(} {!} {expr} {)} {stmt};

const double Scale = 2.5;
mutable int(int) step = int(int n) { return n + 1; };

auto Count = long(int left, long total)
{
    if (left == 0)
        return total;
    return Count(left - 1, total + left);
};

entry auto Main = int(string[] args)
{
    auto grid = int[,] {{1, 2}, {3, 4}};
    auto seen = Dictionary<string, int>();
    auto text = StringBuilder("totals");
    for (auto word in args)
        seen[word] = library.Shifted(grid[1, 0])(word.Length);
    for (int i = 0; i < 3 && !(i > 5); i++)
    {
        unless (i % 2 == 0) continue;
        text.Append(step(i) * Scale).Append(' ');
    }
    try
    {
        int parsed;
        while (int.TryParse(Console.ReadLine(), parsed))
            grid[0, 0] += parsed << 1;
    }
    catch (FormatException e)
    {
        throw InvalidOperationException(e.Message);
    }
    finally
    {
        Console.WriteLine("{0} {1}", text, Count(10, 0) + " in " + DateTime.Now.Year);
    }
    return seen.Count > 0 ? seen.Values.Select(step).Sum() : (int) Math.Max(Scale, 1f);
};

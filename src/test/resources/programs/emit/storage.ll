// A method changes a value in place where that is storage, and else changes a copy.
use System;

const Counter Constant = Counter();
Counter Variable;

entry auto Main = void()
{
    auto holder = Holder();
    holder.Pair.First.Bump();
    holder.Pair.First.Count += 10;
    holder.Frozen.Bump();
    Holder.Shared.First.Bump();
    Holder.Fixed.First.Bump();
    Console.WriteLine("{0} {1} {2} {3}", holder.Pair.First.Count, holder.Frozen.Count, Holder.Shared.First.Count, Holder.Fixed.First.Count);
    // out: 11 0 1 0

    Constant.Bump();
    Variable.Bump();
    Counter local;
    local.Bump();
    auto captured = int() { local.Bump(); return local.Count; };
    Console.WriteLine("{0} {1} {2} {3}", Constant.Count, Variable.Count, captured(), captured()); // out: 0 1 1 1

    auto row = Pair[1];
    auto grid = Pair[1, 1];
    row[0].First.Bump();
    grid[0, 0].First.Bump();
    Console.WriteLine((row[0].First.Count += 2) + grid[0, 0].First.Count++ + grid[0, 0].First.Count); // out: 6

    Holder.Flag++;
    Console.WriteLine((holder.Note = "flag ") + Holder.Flag + holder.Note.Length); // out: flag 15
};

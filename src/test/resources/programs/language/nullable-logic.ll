use System;

auto Show = string(Nullable<bool> value) { return !value.HasValue ? "?" : value.Value ? "T" : "F"; };

entry auto Main = void()
{
    Nullable<bool>[] all = {false, true, null};
    for (auto a in all)
    {
        for (auto b in all) Console.Write(Show(a & b) + Show(a | b) + Show(a ^ b) + " ");
        Console.WriteLine(Show(a & false) + Show(true | a) + Show(!a));
    }
    // out: FFF FTT F?? FTT
    // out: FTT TTF ?T? FTF
    // out: F?? ?T? ??? FT?
};

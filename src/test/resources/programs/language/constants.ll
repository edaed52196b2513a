use System;

// A constant has its value from the start, even for an initializer that reads it through a call.
auto early = Report();
auto Report = string()
{
    return string.Join(" ", Sum, Wrapped, Mask, Half, (int) (Third * 300), Name, Big, Flags, Pick, Letter, Shifted);
};

const int Sum = 2 + 3 * Later;
const auto Later = -(4 - 5);
const uint8 Wrapped = (uint8) (200 + 100);
const uint Mask = ~(uint) 0 >> 28;
const ulong Half = 0xFFFFFFFFFFFFFFFF / 2;
const double Third = 1 / 3f;
const string Name = "la" + "boras";
const bool Big = 4294967295 > 1 && !(0.5 >= 1);
const auto Flags = IO.FileAccess.Read | IO.FileAccess.Write;
const long Pick = Big ? 7 : 8;
const char Letter = (char) ('a' + 1);
const int Shifted = 1 << 63;

entry auto Main = void()
{
    Console.WriteLine(early); // out: 5 44 15 9223372036854775807 100 laboras True ReadWrite 7 b -2147483648
    try
    {
        const int broken = 1 / (Later - 1);
        Console.WriteLine(broken);
    }
    catch (DivideByZeroException) { Console.WriteLine("at run time"); } // out: at run time
};

// Operands come from variables, so that the run time computes what the folder would otherwise.
use System;

auto Show = void(object value) { Console.Write(value + " "); };
auto End = void() { Console.WriteLine("."); };

auto Order = void(double a, double b)
{
    string taken = "";
    if (a < b) taken += "<";
    if (a <= b) taken += "l";
    if (a > b) taken += ">";
    if (a >= b) taken += "g";
    if (a == b) taken += "=";
    if (a != b) taken += "#";
    if (!(a < b)) taken += "!";
    Console.WriteLine("{0} {1} {2} {3} {4}", taken, a <= b, a >= b, !(a > b), !(a >= b));
};

entry auto Main = void()
{
    Order(1, 2); // out: <l# True False True True
    Order(2, 2); // out: lg=! True True True False
    Order(double.NaN, 2); // out: #! False False True True

    uint big = 4000000000;
    ulong huge = 18000000000000000000;
    int minus = -8;
    int count = 33;
    Show(big / 3); Show(big % 7); Show(big >> count); Show(big > 1); Show(huge >= 1); End();
    // out: 1333333333 3 2000000000 True True .
    Show(minus >> count); Show(1 << count); Show(1L << count); Show(1L << count + 32); End();
    // out: -4 2 8589934592 2 .
    Show((long)big); Show((ulong)minus); Show((int8)big); Show((uint8)minus); Show((int)(char)minus); End();
    // out: 4000000000 18446744073709551608 0 248 65528 .
    Show((long)(double)big); Show((long)(float)big); Show((ulong)(double)huge); End();
    // out: 4000000000 4000000000 18000000000000000000 .

    int8 small = -1;
    Show((uint16)small); Show((uint8)small); Show((uint)small); Show((int8)(uint8)small); End();
    // out: 65535 255 4294967295 -1 .

    try { Show(1 / (2 - 2)); } catch (DivideByZeroException e) { Console.WriteLine(e != null); } // out: True
};

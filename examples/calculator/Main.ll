// A calculator of several files. It evaluates each line of standard input, and keeps variables.
//
//     laboras run Main.ll Names.ll Syntax/Scanner.ll Syntax/Parser.ll
use System;
use System.Globalization;

entry auto Main = int()
{
    int status;
    for (auto line = Console.ReadLine(); line != null; line = Console.ReadLine())
    {
        if (string.IsNullOrWhiteSpace(line))
            continue;
        try
        {
            Console.WriteLine(Syntax.Parser.Evaluate(line).ToString("G12", CultureInfo.InvariantCulture));
        }
        catch (FormatException mistake)
        {
            Console.Error.WriteLine("calculator: " + mistake.Message);
            status = 1;
        }
    }
    return status;
};

// in: 2 + 3 * 4
// out: 14
// in: r = sqrt(3^2 + 4^2)
// out: 5
// in: -2^2 + pi * r^2
// out: 74.5398163397
// in: (1 + 2
// err: expected ')', found the end of the line
// in: 1 + x
// err: unknown variable 'x'
// exit: 1

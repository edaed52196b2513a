// runtime: dotnet
use System;

entry auto Main = void(string[] args)
{
    string[] names = {null};
    try { ArgumentNullException.ThrowIfNull(names[args.Length]); }
    catch (ArgumentNullException e) { Console.WriteLine(e.ParamName); } // out: names[args.Length]
};

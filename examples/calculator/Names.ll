// The variables and functions that an expression can name.
use System;
use System.Collections.Generic;

const auto variables = Dictionary<string, double>();

const auto functions = Dictionary<string, double(double)>()
{
    auto table = Dictionary<string, double(double)>();
    table["abs"] = Math.Abs;
    table["cos"] = Math.Cos;
    table["ln"] = Math.Log;
    table["sin"] = Math.Sin;
    table["sqrt"] = Math.Sqrt;
    return table;
}();

internal auto Assign = double(string name, double value)
{
    return variables[name] = value;
};

internal auto Read = double(string name)
{
    if (variables.ContainsKey(name))
        return variables[name];
    if (name == "pi")
        return Math.PI;
    throw FormatException("unknown variable '" + name + "'");
};

internal auto Apply = double(string name, double argument)
{
    double(double) function;
    if (!functions.TryGetValue(name, function))
        throw FormatException("unknown function '" + name + "'");
    return function(argument);
};

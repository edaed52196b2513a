// Evaluates a line by recursive descent, with a function for each level of precedence.
use System;
use System.Globalization;

internal auto Evaluate = double(string line)
{
    Scanner.Start(line);
    auto value = Sum();
    if (Scanner.Current != "")
        throw Scanner.Unexpected("an operator");
    return value;
};

auto Sum = double()
{
    auto value = Product();
    while (Scanner.Current == "+" || Scanner.Current == "-")
        value += Scanner.Take() == "+" ? Product() : -Product();
    return value;
};

auto Product = double()
{
    auto value = Power();
    while (Scanner.Current == "*" || Scanner.Current == "/")
        value = Scanner.Take() == "*" ? value * Power() : value / Power();
    return value;
};

auto Power = double()
{
    if (Scanner.Accept("-"))
        return -Power();
    auto value = Operand();
    return Scanner.Accept("^") ? Math.Pow(value, Power()) : value;
};

auto Operand = double()
{
    if (Scanner.Accept("("))
        return Enclosed();
    if (Scanner.Current != "" && char.IsLetter(Scanner.Current[0]))
        return Named(Scanner.Take());

    double number;
    if (!double.TryParse(Scanner.Current, NumberStyles.Float, CultureInfo.InvariantCulture, number))
        throw Scanner.Unexpected("a number");
    Scanner.Take();
    return number;
};

auto Named = double(string name)
{
    if (Scanner.Accept("="))
        return Names.Assign(name, Sum());
    return Scanner.Accept("(") ? Names.Apply(name, Enclosed()) : Names.Read(name);
};

auto Enclosed = double()
{
    auto value = Sum();
    if (!Scanner.Accept(")"))
        throw Scanner.Unexpected("')'");
    return value;
};

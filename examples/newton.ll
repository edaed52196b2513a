// Functions as values: solves equations by Newton's method, with derivatives that are built as
// closures and a loop that is a tail call.
use System;
use System.Globalization;

auto Derivative = double(double)(double(double) f)
{
    const double h = 1e-6;
    return double(double x) { return (f(x + h) - f(x - h)) / (2 * h); };
};

auto Root = double(double(double) f, double guess)
{
    auto slope = Derivative(f);
    auto improve = double(double x, int triesLeft)
    {
        if (Math.Abs(f(x)) < 1e-12)
            return x;
        return triesLeft == 0 ? double.NaN : improve(x - f(x) / slope(x), triesLeft - 1);
    };
    return improve(guess, 100);
};

auto Inverse = double(double)(double(double) f)
{
    return double(double y) { return Root(double(double x) { return f(x) - y; }, 1); };
};

auto Show = void(string name, double value)
{
    Console.WriteLine("{0} = {1}", name, value.ToString("F9", CultureInfo.InvariantCulture));
};

entry auto Main = void()
{
    Show("pi", Root(Math.Sin, 3));
    Show("ln 2", Inverse(Math.Exp)(2));
    Show("cube root of 10", Inverse(double(double x) { return x * x * x; })(10));
};

// out: pi = 3.141592654
// out: ln 2 = 0.693147181
// out: cube root of 10 = 2.154434690

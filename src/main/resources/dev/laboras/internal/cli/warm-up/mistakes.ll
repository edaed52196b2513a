use System;

entry auto Main = void()
{
    int whole = 1.5;
    Console.WriteLin(whole)
    Math.Max("a", whole);
};

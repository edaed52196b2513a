use System;

entry auto Main = void()
{
    Console.WriteLine("Hello, world!"); // out: Hello, world!
};

public int next = main.seed + 1;
internal auto Report = void() { System.Console.WriteLine("{0} {1} {2}", main.seed, next, main.doubled); };

use System;

entry auto Main = void()
{
    Nullable<int> none;
    Nullable<int> four = 4;
    Console.WriteLine("{0} {1} {2} {3}", four + 1, (none + 1).HasValue, -four, four * four > 15); // out: 5 False -4 True
    Console.WriteLine("{0} {1} {2} {3}", four == 4, none != 4, none == none, none >= none); // out: True True True False

    Nullable<uint8> small = 255;
    small++;
    none += 1;
    Nullable<long> wide = four;
    Nullable<Decimal> money = 5;
    IComparable boxed = four;
    Console.WriteLine("{0} [{1}] {2} {3} {4}", small, none, wide, money * 2, boxed); // out: 0 [] 4 10 4
};

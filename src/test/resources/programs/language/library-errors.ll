entry auto Main = void()
{
    Hidden();
    // error@5: LL0022 the type 'Hidden' is not public
    Odd.Sink++;
    // error@5: LL0009 'Sink' can be assigned, but not read
    Odd.Vary();
    // error@5: LL0105 cannot use 'Vary': it involves '__arglist', which the language cannot use safely
    // note: in this call of Odd.Vary()
    Odd.Pick(1);
    // error@5: LL0004 'Pick' cannot take (int)
    // note: Odd.Pick<int>(int): T must be a kind of 'IDisposable'
    Odd.Either(1, 1);
    // error@5: LL0044 more than one overload of 'Either' takes (int, int)
    // note: Odd.Either(int, long) fits
    // note: Odd.Either(long, int) fits
    // help: cast the arguments to the types of the one that you mean
    ((IBoth) null).Turn();
    // error@5: LL0044 more than one overload of 'Turn' takes ()
    // note: ILeft.Turn() fits
    // note: IRight.Turn() fits
    // help: cast the arguments to the types of the one that you mean
};

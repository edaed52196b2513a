use System;

// The two files need each other's globals, though no global needs itself.
public int doubled = Other.next * 2;
public int seed = Shapes.Square.Area(2);

entry void() Start = Other.Report;
// out: 4 5 10

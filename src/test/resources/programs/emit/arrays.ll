use System;

auto Sum = long(Array cells)
{
    long total = 0;
    for (auto cell in cells) total = total * 3 + Convert.ToInt64(cell);
    return total;
};

entry auto Main = void()
{
    int nine = 9;
    int[] mixed = {1, -2, 3, 4, 0, nine, 6, 7, 8, 10};
    Console.WriteLine(string.Join(",", mixed)); // out: 1,-2,3,4,0,9,6,7,8,10
    Console.WriteLine(Sum(long[] {1, 2, 3, 4, 5, 6, 7, 5000000000})); // out: 5000004908
    Console.WriteLine(Sum(uint8[] {1, 2, 3, 4, 5, 6, 7, 255})); // out: 5163
    Console.WriteLine(Sum(float[] {1f, 2f, 3f, 4f, 5f, 6f, 7f, 8f})); // out: 4916
    Console.WriteLine(Sum({{1, 2, 3, 4}, {5, 6, 7, 8}})); // out: 4916
    Console.WriteLine(string(char[] {'c', 'o', 'n', 's', 't', 'a', 'n', 't'})); // out: constant
    double[] zeros = {-0.0, 0.0};
    Console.WriteLine(1 / zeros[0] < 0 && 1 / zeros[1] > 0); // out: True

    auto cube = {{{"a", "b"}, {"c", "d"}, {"e", "f"}}, {{"g", "h"}, {"i", "j"}, {"k", "l"}}};
    Console.WriteLine(cube[0, 2, 1] + cube[1, 1, 0] + (cube[1, 0, 0] += "!")); // out: fig!

    auto spans = TimeSpan[2, 2];
    spans[1, 1] = TimeSpan(0, 5, 0);
    Console.WriteLine(spans[1, 1].Minutes + spans[0, 0].Minutes); // out: 5
    auto grid = int[2, 2];
    int.TryParse("12", grid[1, 0]);
    Console.WriteLine(grid[1, 0]++ + grid[1, 0]); // out: 25

    string[] names = {"x"};
    try { ((object[])names)[0] = 1; }
    catch (ArrayTypeMismatchException e) { Console.WriteLine(e != null); } // out: True
};

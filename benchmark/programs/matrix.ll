// The product of two matrices: nested loops over arrays of two dimensions.
use System;

auto Filled = double[,](int size, int seed)
{
    double[,] cells = double[size, size];
    for (int row = 0; row < size; row++)
        for (int column = 0; column < size; column++)
            cells[row, column] = (row * seed + column) % 7 - 3;
    return cells;
};

auto Multiply = double[,](double[,] left, double[,] right, int size)
{
    double[,] product = double[size, size];
    for (int row = 0; row < size; row++)
    {
        for (int column = 0; column < size; column++)
        {
            double sum = 0;
            for (int k = 0; k < size; k++)
                sum += left[row, k] * right[k, column];
            product[row, column] = sum;
        }
    }
    return product;
};

entry auto Main = void()
{
    double total = 0;
    for (int round = 1; round <= 100; round++)
    {
        double[,] product = Multiply(Filled(150, round), Filled(150, round + 1), 150);
        total += product[round, 149 - round];
    }
    Console.WriteLine((long)total);
};

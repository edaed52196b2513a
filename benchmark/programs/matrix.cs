// The twin of matrix.ll.
using System;

static class Program
{
    static double[,] Filled(int size, int seed)
    {
        double[,] cells = new double[size, size];
        for (int row = 0; row < size; row++)
            for (int column = 0; column < size; column++)
                cells[row, column] = (row * seed + column) % 7 - 3;
        return cells;
    }

    static double[,] Multiply(double[,] left, double[,] right, int size)
    {
        double[,] product = new double[size, size];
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
    }

    static void Main()
    {
        double total = 0;
        for (int round = 1; round <= 100; round++)
        {
            double[,] product = Multiply(Filled(150, round), Filled(150, round + 1), 150);
            total += product[round, 149 - round];
        }
        Console.WriteLine((long)total);
    }
}

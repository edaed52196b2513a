// The twin of nbody.ll.
using System;

static class Program
{
    static double Energy(double[] x, double[] y, double[] z, double[] vx, double[] vy, double[] vz, double[] mass)
    {
        double energy = 0;
        for (int i = 0; i < mass.Length; i++)
        {
            energy += 0.5 * mass[i] * (vx[i] * vx[i] + vy[i] * vy[i] + vz[i] * vz[i]);
            for (int j = i + 1; j < mass.Length; j++)
            {
                double dx = x[i] - x[j];
                double dy = y[i] - y[j];
                double dz = z[i] - z[j];
                energy -= mass[i] * mass[j] / Math.Sqrt(dx * dx + dy * dy + dz * dz);
            }
        }
        return energy;
    }

    static void Advance(double[] x, double[] y, double[] z, double[] vx, double[] vy, double[] vz, double[] mass)
    {
        for (int i = 0; i < mass.Length; i++)
        {
            for (int j = i + 1; j < mass.Length; j++)
            {
                double dx = x[i] - x[j];
                double dy = y[i] - y[j];
                double dz = z[i] - z[j];
                double square = dx * dx + dy * dy + dz * dz;
                double pull = 0.001 / (square * Math.Sqrt(square));
                vx[i] -= dx * mass[j] * pull;
                vy[i] -= dy * mass[j] * pull;
                vz[i] -= dz * mass[j] * pull;
                vx[j] += dx * mass[i] * pull;
                vy[j] += dy * mass[i] * pull;
                vz[j] += dz * mass[i] * pull;
            }
        }
        for (int i = 0; i < mass.Length; i++)
        {
            x[i] += 0.001 * vx[i];
            y[i] += 0.001 * vy[i];
            z[i] += 0.001 * vz[i];
        }
    }

    static void Main()
    {
        double[] x = {0.0, 5.0, 0.0, -13.0, 0.0};
        double[] y = {0.0, 0.0, 9.0, 0.0, -20.0};
        double[] z = {0.0, 0.1, -0.4, 0.2, 0.3};
        double[] vx = {0.0, 0.0, -2.1, 0.0, 1.4};
        double[] vy = {0.0, 2.8, 0.0, -1.7, 0.0};
        double[] vz = {0.0, 0.02, 0.01, -0.01, 0.03};
        double[] mass = {40.0, 0.04, 0.01, 0.002, 0.002};
        for (int step = 0; step < 5000000; step++)
            Advance(x, y, z, vx, vy, vz, mass);
        Console.WriteLine((long)(Energy(x, y, z, vx, vy, vz, mass) * 1000000000));
    }
}

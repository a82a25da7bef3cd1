using System.Numerics;

namespace TropCert;

/// <summary>The cubic matrix algorithms, on the narrowest number type that a bound shows cannot overflow.</summary>
internal abstract class DenseKernel
{
    // Past this, a common denominator costs more than it saves.
    private const int CommonDenominatorBits = 1024;

    public static DenseKernel For(params ReadOnlySpan<MaxPlusMatrix> operands)
    {
        BigInteger denominator = BigInteger.One;
        Rational largest = Rational.One;
        long size = 1;
        long lastStored = 1;
        foreach (MaxPlusMatrix matrix in operands)
        {
            size = Math.Max(size, Math.Max(matrix.Rows, matrix.Columns));
            for (int position = 0; position < matrix.FiniteCount; position++)
            {
                Rational value = matrix.ValueAt(position);
                largest = Rational.Max(largest, Rational.Abs(value));
                bool small = value.IsSmall(out _, out long stored);
                if ((small && stored == lastStored) || denominator.GetBitLength() > CommonDenominatorBits)
                    continue;
                BigInteger own = small ? lastStored = stored : value.Denominator;
                denominator *= own / BigInteger.GreatestCommonDivisor(denominator, own);
            }
        }

        // A finite result is a walk of at most 2n arcs, so it stays above −floor. −∞ is stored as −4·floor; in the
        // vector loop each of n rounds can add a finite result to it, which leaves it below −floor.
        BigInteger floor = 2 * (size + 1) * (size + 1) * (largest.Floor() + 1);
        if (denominator.GetBitLength() > CommonDenominatorBits)
            return new DenseKernel<Rational>(-floor, -4 * floor, value => value, value => value);
        floor *= denominator;
        Rational scale = denominator;
        Rational unit = Rational.One / scale;
        return floor.GetBitLength() switch
        {
            < 60 => new DenseKernel<long>(
                (long)-floor,
                (long)(-4 * floor),
                value => ToInt64(value * scale),
                value => value * unit
            ),
            < 124 => new DenseKernel<Int128>(
                (Int128)(-floor),
                (Int128)(-4 * floor),
                value => (Int128)(value * scale).Numerator,
                value => (BigInteger)value * unit
            ),
            _ => new DenseKernel<BigInteger>(
                -floor,
                -4 * floor,
                value => (value * scale).Numerator,
                value => value * unit
            ),
        };
    }

    public abstract MaxPlusMatrix Multiply(MaxPlusMatrix left, MaxPlusMatrix right);

    /// <summary>A* by Floyd-Warshall, or null if A has a positive cycle.</summary>
    public abstract MaxPlusMatrix? Closure(MaxPlusMatrix matrix);

    private static long ToInt64(Rational integer) =>
        integer.IsSmall(out long numerator, out long denominator) ? numerator / denominator : (long)integer.Numerator;
}

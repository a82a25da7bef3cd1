using System.Numerics;

namespace TropCert;

/// <summary>The cubic matrix algorithms, on the narrowest number type that a bound shows cannot overflow.</summary>
internal abstract class DenseKernel
{
    // Past this, a common denominator costs more than it saves.
    private const int CommonDenominatorBits = 1024;
    private const int WideBits = DecimalScale.UnitBits - 1;

    public static DenseKernel For(params ReadOnlySpan<MaxPlusMatrix> operands)
    {
        // Stored denominators are quick to join. Those in lowest terms may still fit where they do not.
        (BigInteger denominator, BigInteger bound, long size) = Measure(operands, inLowestTerms: false);
        if ((bound * denominator).GetBitLength() >= WideBits)
            (denominator, bound, size) = Measure(operands, inLowestTerms: true);

        // −∞ is stored as −4·floor. In the vector loop each of n rounds can add a finite result to it, which leaves it
        // below −floor.
        BigInteger floor = bound * (size + 1);
        if (denominator.GetBitLength() > CommonDenominatorBits)
            return new DenseKernel<Rational>(-floor, -4 * floor, value => value, value => value);
        floor *= denominator;
        Rational scale = denominator;
        Rational unit = Rational.One / scale;
        if (floor.GetBitLength() < 60)
        {
            return new DenseKernel<long>(
                (long)-floor,
                (long)(-4 * floor),
                value => ToInt64(value * scale),
                value => value * unit
            );
        }

        return (bound * denominator).GetBitLength() is var bits and < WideBits
            ? new WideKernel(denominator, (int)bits + 1)
            : new DenseKernel<BigInteger>(
                -floor,
                -4 * floor,
                value => (value * scale).Numerator,
                value => value * unit
            );
    }

    public abstract MaxPlusMatrix Multiply(MaxPlusMatrix left, MaxPlusMatrix right);

    /// <summary>A* by Floyd-Warshall, or null if A has a positive cycle.</summary>
    public abstract MaxPlusMatrix? Closure(MaxPlusMatrix matrix);

    /// <summary>A common denominator, and a bound on every finite result, which is a walk of at most 2n arcs.</summary>
    private static (BigInteger Denominator, BigInteger Bound, long Size) Measure(
        ReadOnlySpan<MaxPlusMatrix> operands,
        bool inLowestTerms
    )
    {
        (BigInteger denominator, Rational largest, long size) = (1, 1, 1);
        (long lastStored, DecimalScale? lastScale) = (1, null);
        foreach (MaxPlusMatrix matrix in operands)
        {
            size = Math.Max(size, Math.Max(matrix.Rows, matrix.Columns));
            for (int position = 0; position < matrix.FiniteCount; position++)
            {
                Rational value = matrix.ValueAt(position);
                largest = Rational.Max(largest, Rational.Abs(value));
                bool isSmall = value.IsSmall(out _, out long stored);
                bool isWide = value.IsWide(out _, out DecimalScale? scale) && !inLowestTerms;
                if (
                    (isSmall && stored == lastStored)
                    || (isWide && scale == lastScale)
                    || denominator.GetBitLength() > CommonDenominatorBits
                )
                {
                    continue;
                }

                BigInteger own =
                    isSmall ? stored
                    : isWide && scale is not null ? scale.PowerOfTen
                    : value.Denominator;
                (lastStored, lastScale) = (isSmall ? stored : lastStored, isWide ? scale : lastScale);
                denominator *= own / BigInteger.GreatestCommonDivisor(denominator, own);
            }
        }

        return (denominator, 2 * (size + 1) * (largest.Floor() + 1), size);
    }

    private static long ToInt64(Rational integer) =>
        integer.IsSmall(out long numerator, out long denominator) ? numerator / denominator : (long)integer.Numerator;
}

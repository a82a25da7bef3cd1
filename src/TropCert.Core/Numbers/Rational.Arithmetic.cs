using System.Numerics;
using System.Runtime.CompilerServices;

namespace TropCert;

// Each operation tries 64 bits, tests for overflow, and otherwise repeats the work on big integers.
public readonly partial struct Rational
{
    /// <summary>The sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator +(Rational left, Rational right) =>
        AreAlike(left, right) && Int64Math.TryAdd(left._numerator, right._numerator, out long sum)
            ? new Rational(sum, left._denominatorLessOne, null)
            : AddUnlike(left, right);

    /// <summary>The difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator -(Rational left, Rational right) =>
        AreAlike(left, right) && Int64Math.TryAdd(left._numerator, -right._numerator, out long difference)
            ? new Rational(difference, left._denominatorLessOne, null)
            : AddUnlike(left, -right);

    /// <summary>The negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator -(Rational value) =>
        new(-value._numerator, value._denominatorLessOne, value._big is null ? null : Negated(value._big));

    /// <summary>The product.</summary>
    public static Rational operator *(Rational left, Rational right)
    {
        if (
            left._big is null
            && right._big is null
            && Int64Math.TryMultiply(left._numerator, right._numerator, out long numerator)
            && Int64Math.TryMultiply(left.SmallDenominator, right.SmallDenominator, out long denominator)
        )
        {
            return Small(numerator, denominator);
        }

        return MultiplyBig(left, right);
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is 0.</exception>
    public static Rational operator /(Rational left, Rational right) => left * right.Reciprocal();

    /// <summary>Whether the numbers are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator ==(Rational left, Rational right) =>
        AreAlike(left, right) ? left._numerator == right._numerator : CompareUnlike(left, right) == 0;

    /// <summary>Whether the numbers differ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator !=(Rational left, Rational right) => !(left == right);

    /// <summary>Whether the left number is the lesser.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(Rational left, Rational right) =>
        AreAlike(left, right) ? left._numerator < right._numerator : CompareUnlike(left, right) < 0;

    /// <summary>Whether the left number is the greater.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator >(Rational left, Rational right) => right < left;

    /// <summary>Whether the left number is at most the right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <=(Rational left, Rational right) => !(right < left);

    /// <summary>Whether the left number is at least the right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator >=(Rational left, Rational right) => !(left < right);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(Rational other) =>
        !AreAlike(this, other) ? CompareUnlike(this, other)
        : _numerator < other._numerator ? -1
        : _numerator > other._numerator ? 1
        : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreAlike(Rational left, Rational right) =>
        left._denominatorLessOne == right._denominatorLessOne && left._big is null && right._big is null;

    private static BigFraction Negated(BigFraction value) => value with { Numerator = -value.Numerator };

    private Rational Reciprocal() =>
        _big is null && _numerator != 0
            ? Small(_numerator < 0 ? -SmallDenominator : SmallDenominator, Math.Abs(_numerator))
            : new Rational(Denominator, Numerator);

    private static Rational AddUnlike(Rational left, Rational right)
    {
        if (left._big is null && right._big is null)
        {
            (long a, long b, long c, long d) =
                left._denominatorLessOne >= right._denominatorLessOne
                    ? (left._numerator, left.SmallDenominator, right._numerator, right.SmallDenominator)
                    : (right._numerator, right.SmallDenominator, left._numerator, left.SmallDenominator);

            // Decimals and halves have denominators that divide each other; keeping the larger stops growth.
            long ratio = d == 1 ? b : b / d;
            (long leftScale, long rightScale) = ratio * d == b ? (1, ratio) : (d, b);
            if (
                Int64Math.TryMultiply(a, leftScale, out a)
                && Int64Math.TryMultiply(c, rightScale, out c)
                && Int64Math.TryMultiply(b, leftScale, out b)
                && Int64Math.TryAdd(a, c, out long sum)
            )
            {
                return Small(sum, b);
            }
        }

        return AddBig(left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CompareUnlike(Rational left, Rational right) =>
        left._big is null && right._big is null
            ? Int64Math.CompareProducts(
                left._numerator,
                right.SmallDenominator,
                right._numerator,
                left.SmallDenominator
            )
            : CompareBig(left, right);

    // Out of line, so that the 64-bit paths need no stack frame for big integers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Rational AddBig(Rational left, Rational right)
    {
        (BigInteger a, BigInteger b) = left.Widened();
        (BigInteger c, BigInteger d) = right.Widened();
        return b == d ? new Rational(a + c, b) : new Rational((a * d) + (c * b), b * d);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Rational MultiplyBig(Rational left, Rational right)
    {
        (BigInteger a, BigInteger b) = left.Widened();
        (BigInteger c, BigInteger d) = right.Widened();
        return new Rational(a * c, b * d);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CompareBig(Rational left, Rational right)
    {
        (BigInteger a, BigInteger b) = left.Widened();
        (BigInteger c, BigInteger d) = right.Widened();
        return b == d ? a.CompareTo(c) : (a * d).CompareTo(c * b);
    }
}

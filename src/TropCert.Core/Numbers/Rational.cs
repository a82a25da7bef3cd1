using System.Numerics;
using System.Runtime.CompilerServices;

namespace TropCert;

/// <summary>An exact rational number of any size. The default value is 0.</summary>
/// <remarks>
/// A value lives in two 64-bit integers until an operation would overflow them, and in big integers from then on.
/// The 64-bit form is not reduced, so that numbers over one denominator add and compare without a division.
/// </remarks>
public readonly partial struct Rational
    : IEquatable<Rational>,
        IComparable<Rational>,
        IAdditionOperators<Rational, Rational, Rational>,
        ISubtractionOperators<Rational, Rational, Rational>,
        IComparisonOperators<Rational, Rational, bool>
{
    // Never long.MinValue, so that negation cannot overflow.
    private readonly long _numerator;

    // Stored less one, so that default(Rational) is 0/1.
    private readonly long _denominatorLessOne;
    private readonly BigFraction? _big;

    /// <summary>Creates <paramref name="numerator"/>/<paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is 0.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException("The denominator of a rational cannot be 0.");
        if (!denominator.IsOne)
        {
            LongArithmetic.StopIfAbandoned();
            BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
            (numerator, denominator) = (numerator / divisor, denominator / divisor);
        }

        this = FromLowestTerms(numerator, denominator);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Rational(long numerator, long denominatorLessOne, BigFraction? big)
    {
        _numerator = numerator;
        _denominatorLessOne = denominatorLessOne;
        _big = big;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => Small(1, 1);

    /// <summary>The numerator in lowest terms, which carries the sign.</summary>
    public BigInteger Numerator => _big?.Numerator ?? Reduced()._numerator;

    /// <summary>The denominator in lowest terms, always positive.</summary>
    public BigInteger Denominator => _big?.Denominator ?? Reduced().SmallDenominator;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => _big?.Numerator.Sign ?? Math.Sign(_numerator);

    /// <summary>Whether the denominator in lowest terms is 1.</summary>
    public bool IsInteger => _big?.Denominator.IsOne ?? _numerator % SmallDenominator == 0;

    private long SmallDenominator => _denominatorLessOne + 1;

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(long value) =>
        value == long.MinValue ? FromLowestTerms(value, 1) : Small(value, 1);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(BigInteger value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>Reads an integer, decimal, exponent form or fraction exactly: "0.1" is 1/10.</summary>
    /// <exception cref="FormatException">
    /// The text is no number, or is past the limits on digits and exponents.
    /// </exception>
    public static Rational Parse(string text) =>
        NumberText.Read(text, out Rational value) is { } fault ? throw new FormatException(fault) : value;

    /// <summary>As <see cref="Parse"/>, but returns false in place of throwing.</summary>
    public static bool TryParse(string text, out Rational value) => NumberText.Read(text, out value) is null;

    /// <summary>The greater of two numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational Max(Rational left, Rational right)
    {
        if (AreAlike(left, right))
            return new Rational(Int64Math.Max(left._numerator, right._numerator), left._denominatorLessOne, null);
        return left < right ? right : left;
    }

    /// <summary>The lesser of two numbers.</summary>
    public static Rational Min(Rational left, Rational right) => right < left ? right : left;

    /// <summary>The absolute value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational Abs(Rational value)
    {
        if (value._big is null)
            return new Rational(Int64Math.Max(value._numerator, -value._numerator), value._denominatorLessOne, null);
        return value.Sign < 0 ? -value : value;
    }

    /// <summary>The greatest integer that does not exceed this number.</summary>
    public BigInteger Floor()
    {
        (BigInteger numerator, BigInteger denominator) = Widened();
        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(numerator, denominator);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <inheritdoc/>
    public bool Equals(Rational other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, Denominator);

    /// <summary>The number in lowest terms, such as "6" or "-7/3", in every culture.</summary>
    public override string ToString()
    {
        IFormatProvider invariant = System.Globalization.CultureInfo.InvariantCulture;
        if (_big is { } big)
        {
            return big.Denominator.IsOne
                ? big.Numerator.ToString(invariant)
                : string.Create(invariant, $"{big.Numerator}/{big.Denominator}");
        }

        Rational reduced = Reduced();
        string numerator = reduced._numerator.ToString(invariant);
        return reduced._denominatorLessOne == 0
            ? numerator
            : numerator + "/" + reduced.SmallDenominator.ToString(invariant);
    }

    /// <summary>The caller guarantees a positive denominator and a numerator above long.MinValue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Rational Small(long numerator, long denominator) => new(numerator, denominator - 1, null);

    /// <summary>The 64-bit form as stored, which need not be in lowest terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsSmall(out long numerator, out long denominator)
    {
        numerator = _numerator;
        denominator = _denominatorLessOne + 1;
        return _big is null;
    }

    internal Rational Reduced()
    {
        if (_big is not null || _denominatorLessOne == 0)
            return this;
        long divisor = Int64Math.Gcd(Math.Abs(_numerator), SmallDenominator);
        return Small(_numerator / divisor, SmallDenominator / divisor);
    }

    /// <summary>
    /// The least number from this one up that has the model's stored denominator, so that sums of the two are quick.
    /// Where that does not fit 64 bits, it is this number itself.
    /// </summary>
    internal Rational RoundedUpLike(Rational model)
    {
        if (!model.IsSmall(out _, out long denominator))
            return this;
        BigInteger numerator = -(-this * denominator).Floor();
        return numerator > long.MinValue && numerator <= long.MaxValue ? Small((long)numerator, denominator) : this;
    }

    private static Rational FromLowestTerms(BigInteger numerator, BigInteger denominator) =>
        numerator > long.MinValue && numerator <= long.MaxValue && denominator <= long.MaxValue
            ? Small((long)numerator, (long)denominator)
            : new Rational(0, 0, new BigFraction(numerator, denominator));

    private (BigInteger Numerator, BigInteger Denominator) Widened() =>
        _big is { } big ? (big.Numerator, big.Denominator) : (_numerator, SmallDenominator);

    private sealed record BigFraction(BigInteger Numerator, BigInteger Denominator);
}

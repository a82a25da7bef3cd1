using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace TropCert;

/// <summary>An exact rational number of any size. The default value is 0.</summary>
/// <remarks>
/// A value has one of three forms: two 64-bit integers; 128 bits over a power of ten, which holds sums of doubles; or
/// big integers. An operation takes the first in which it does not overflow. The first two are not reduced, so that
/// numbers over one denominator add and compare without a division.
/// </remarks>
public readonly partial struct Rational
    : IEquatable<Rational>,
        IComparable<Rational>,
        IAdditionOperators<Rational, Rational, Rational>,
        ISubtractionOperators<Rational, Rational, Rational>,
        IComparisonOperators<Rational, Rational, bool>
{
    // Never long.MinValue, so that negation cannot overflow. In the 128-bit form, the low half of the units.
    private readonly long _numerator;

    // Stored less one, so that default(Rational) is 0/1. In the 128-bit form, the high half of the units.
    private readonly long _denominatorLessOne;

    // Null for the 64-bit form, a DecimalScale for the 128-bit one, or a BigFraction.
    private readonly object? _form;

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
    private Rational(long numerator, long denominatorLessOne, object? form)
    {
        _numerator = numerator;
        _denominatorLessOne = denominatorLessOne;
        _form = form;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => Small(1, 1);

    /// <summary>The numerator in lowest terms, which carries the sign.</summary>
    public BigInteger Numerator => LowestTerms().Numerator;

    /// <summary>The denominator in lowest terms, always positive.</summary>
    public BigInteger Denominator => LowestTerms().Denominator;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign =>
        _form is null ? Math.Sign(_numerator)
        : _form is BigFraction big ? big.Numerator.Sign
        : Halves.Order(Units, default);

    /// <summary>Whether the denominator in lowest terms is 1.</summary>
    public bool IsInteger => _form is null ? _numerator % SmallDenominator == 0 : Denominator.IsOne;

    private Halves Units
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_numerator, _denominatorLessOne);
    }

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
        if (value._form is null)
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
        Rational reduced = Reduced();
        if (reduced._form is not null)
        {
            (BigInteger top, BigInteger bottom) = LowestTerms();
            return bottom.IsOne ? top.ToString(invariant) : string.Create(invariant, $"{top}/{bottom}");
        }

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
        return _form is null;
    }

    /// <summary>The caller guarantees units below 2^126 in magnitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Rational Wide(Halves units, DecimalScale scale) => new(units.Low, units.High, scale);

    /// <summary>The 128-bit form as stored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsWide(out Halves units, [NotNullWhen(true)] out DecimalScale? scale)
    {
        (units, scale) = (Units, _form as DecimalScale);
        return scale is not null;
    }

    /// <summary>The fraction in 128 bits, at the usual scale if it fits there, or else in big integers.</summary>
    internal static Rational Of(DecimalFraction fraction) =>
        TryWide(fraction, out Rational wide) ? wide : new Rational(fraction.Numerator, fraction.Denominator);

    /// <summary>False if the stored denominator divides no power of ten that a scale has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsDecimal(out DecimalFraction fraction)
    {
        if (_form is null)
            return DecimalFraction.TryOf(_numerator, SmallDenominator, out fraction);
        fraction = _form is DecimalScale scale
            ? new DecimalFraction((Int128)Units, scale.Places, scale.Places)
            : default;
        return _form is DecimalScale;
    }

    /// <summary>The same number, in 64 bits and lowest terms if it fits there.</summary>
    internal Rational Reduced()
    {
        if (_form is not null)
            return _form is DecimalScale ? Narrowed() : this;
        if (_denominatorLessOne == 0)
            return this;
        long divisor = Int64Math.Gcd(Math.Abs(_numerator), SmallDenominator);
        return Small(_numerator / divisor, SmallDenominator / divisor);
    }

    /// <summary>
    /// The least number from this one up that has the model's stored denominator, so that the two compare quickly.
    /// Where that does not fit the model's form, it is this number itself.
    /// </summary>
    internal Rational RoundedUpLike(Rational model)
    {
        if (model._form is BigFraction)
            return this;
        BigInteger denominator = model.Widened().Denominator;
        BigInteger numerator = -(-this * denominator).Floor();
        long bits = BigInteger.Abs(numerator).GetBitLength();
        if (model._form is DecimalScale scale)
            return bits <= DecimalScale.UnitBits ? Wide((Int128)numerator, scale) : this;
        return bits < 64 ? Small((long)numerator, (long)denominator) : this;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Rational Narrowed()
    {
        IsDecimal(out DecimalFraction fraction);
        fraction = fraction.InLowestTerms();
        bool fits = Int128.Abs(fraction.Numerator) <= long.MaxValue && fraction.Denominator <= long.MaxValue;
        return fits ? Small((long)fraction.Numerator, (long)fraction.Denominator) : this;
    }

    private static bool TryWide(DecimalFraction fraction, out Rational wide)
    {
        DecimalScale scale = DecimalScale.Of(Math.Max(fraction.Places, DecimalScale.UsualPlaces));
        bool fits =
            fraction.TryUnits(scale, out Int128 units)
            || fraction.TryUnits(scale = DecimalScale.Of(fraction.Places), out units);
        wide = Wide(units, scale);
        return fits;
    }

    private static Rational FromLowestTerms(BigInteger numerator, BigInteger denominator)
    {
        if (numerator > long.MinValue && numerator <= long.MaxValue && denominator <= long.MaxValue)
            return Small((long)numerator, (long)denominator);
        return
            Math.Max(numerator.GetBitLength(), denominator.GetBitLength()) < DecimalScale.UnitBits
            && DecimalFraction.TryOf((Int128)numerator, (Int128)denominator, out DecimalFraction fraction)
            && TryWide(fraction, out Rational wide)
            ? wide
            : new Rational(0, 0, new BigFraction(numerator, denominator));
    }

    private (BigInteger Numerator, BigInteger Denominator) LowestTerms()
    {
        if (_form is not DecimalScale scale)
            return Reduced().Widened();
        DecimalFraction lowest = new DecimalFraction((Int128)Units, scale.Places, scale.Places).InLowestTerms();
        return (lowest.Numerator, lowest.Denominator);
    }

    /// <summary>The fraction as it is stored.</summary>
    private (BigInteger Numerator, BigInteger Denominator) Widened() =>
        _form switch
        {
            BigFraction big => (big.Numerator, big.Denominator),
            DecimalScale scale => ((Int128)Units, scale.PowerOfTen),
            _ => (_numerator, SmallDenominator),
        };

    private sealed record BigFraction(BigInteger Numerator, BigInteger Denominator);
}

using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace TropCert.Tests;

public class RationalTests
{
    private static readonly Gen<BigInteger> _edges =
        from bits in Gen.Elements(0, 1, 31, 32, 53, 62, 63, 64)
        from offset in Gen.Choose(-2, 2)
        from sign in Gen.Elements(-1, 1)
        select sign * ((BigInteger.One << bits) + offset);

    private static readonly Gen<(BigInteger Top, BigInteger Bottom)> _fractions = _edges.Zip(
        Gen.OneOf(Gen.Constant(BigInteger.One), _edges),
        (top, bottom) => (top, BigInteger.Max(1, BigInteger.Abs(bottom)))
    );

    [Fact]
    public void The_default_is_zero() => Assert.Equal("0", default(Rational).ToString());

    [Fact]
    public void The_64_bit_path_agrees_with_big_integers_around_its_limits() =>
        _fractions
            .Two()
            .ForAll(5_000, pair =>
            {
                ((BigInteger a, BigInteger b), (BigInteger c, BigInteger d)) = pair;
                (Rational x, Rational y) = (new(a, b), new(c, d));
                AssertIs(x + y, (a * d) + (c * b), b * d);
                AssertIs(x - y, (a * d) - (c * b), b * d);
                AssertIs(x * y, a * c, b * d);
                AssertIs(-x, -a, b);
                Assert.True(x.RoundedUpLike(y) >= x && x.RoundedUpLike(y) < x + new Rational(1, y.Denominator));
                if (!c.IsZero)
                    AssertIs(x / y, a * d, b * c);
                Assert.Equal((a * d).CompareTo(c * b), Math.Sign(x.CompareTo(y)));
                Assert.Equal(a * d < c * b, x < y);
                Assert.Equal(x.GetHashCode(), (x + y - y).GetHashCode());
            });

    [Fact]
    public void A_vector_gives_back_what_it_was_given() =>
        _fractions
            .Select(pair => new Rational(pair.Top, pair.Bottom))
            .ArrayOf()
            .ForAll(500, values => Assert.Equal(values, RationalVector.Create(values).ToArray()));

    [Fact]
    public void A_long_vector_keeps_narrow_wide_and_general_blocks_apart()
    {
        static Rational At(int index) =>
            index % 170_000 == 40_000 ? long.MaxValue
            : index is > 400_000 and < 430_000 ? new Rational(1, index)
            : -index;
        Assert.Equal(Enumerable.Range(0, 600_000).Select(At), RationalVector.Generate(600_000, At).AsEnumerable());
    }

    [Theory]
    [InlineData("0.1", "1/10")]
    [InlineData("1e30", "1000000000000000000000000000000")]
    [InlineData("-14/6", "-7/3")]
    [InlineData("−2.50E-1", "-1/4")]
    [InlineData(" +.5 ", "1/2")]
    [InlineData("-0", "0")]
    [InlineData("9223372036854775808", "9223372036854775808")]
    public void Text_is_read_exactly(string text, string expected) =>
        Assert.Equal(expected, Rational.Parse(text).ToString());

    [Theory]
    [InlineData("", "not a number")]
    [InlineData("-", "not a number")]
    [InlineData("NaN", "not a number")]
    [InlineData("1.2.3", "not a number")]
    [InlineData("1/0", "divides by zero")]
    [InlineData("1e999999999", "past the limit")]
    public void Bad_text_gives_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Rational.Parse(text)).Message);

    private static void AssertIs(Rational actual, BigInteger top, BigInteger bottom)
    {
        Assert.Equal(top * actual.Denominator, actual.Numerator * bottom);
        Assert.Equal(BigInteger.One, BigInteger.GreatestCommonDivisor(actual.Numerator, actual.Denominator));
    }
}

using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using FsCheck;
using FsCheck.Fluent;

namespace TropCert.Tests;

/// <summary>
/// The 128-bit form and the quick parser agree with big integers, above all where one form gives way to the next.
/// </summary>
public class WideNumberTests
{
    private static readonly Gen<BigInteger> _tops =
        from power in Gen.OneOf(
            Gen.Elements(0, 31, 46, 62, 63, 64, 100, 124, 125, 126, 127, 128).Select(bits => BigInteger.One << bits),
            Gen.Choose(0, 39).Select(digits => BigInteger.Pow(10, digits)),
            Gen.Choose(0, 55).Select(fives => BigInteger.Pow(5, fives)),
            Gen.Choose(0, 37).Select(digits => (BigInteger.One << 126) / BigInteger.Pow(10, digits))
        )
        from offset in Gen.Choose(-2, 2)
        from sign in Gen.Elements(-1, 1)
        select sign * (power + offset);

    private static readonly Gen<BigInteger> _bottoms =
        from places in Gen.Elements(0, 1, 14, 18, 19, 23, 24, 25, 36, 37, 38)
        from factor in Gen.Elements(1, 1, 1, 1, 2, 5, 8, 3)
        select factor * BigInteger.Pow(10, places);

    // A stored form need not be the one that the constructor would choose.
    private static readonly Gen<Exact> _numbers =
        from top in _tops
        from bottom in _bottoms
        from isStored in Gen.Elements(true, false)
        let places = $"{bottom}".Length - 1
        let fits = isStored
            && places <= 37
            && bottom == BigInteger.Pow(10, places)
            && BigInteger.Abs(top).GetBitLength() <= 126
        select new Exact(
            fits ? Rational.Wide((Int128)top, DecimalScale.Of(places)) : new Rational(top, bottom),
            top,
            bottom
        );

    private static readonly Gen<string> _digits =
        from length in Gen.Frequency((3, Gen.Choose(0, 9)), (2, Gen.Choose(10, 21)), (1, Gen.Choose(22, 40)))
        from alphabet in Gen.Elements("0123456789", "0123456789", "9", "0000000001")
        from digits in Gen.Elements(alphabet.ToCharArray()).ArrayOf(length)
        select new string(digits);

    private static readonly Gen<string> _texts =
        from sign in Gen.Elements("", "", "-", "-", "+", "--")
        from whole in _digits
        from point in Gen.Elements(".", ".", ".", "", ",", "..", "/", ":", "é", "\0")
        from decimals in _digits
        from exponent in Gen.Elements(
            "",
            "",
            "",
            "e0",
            "e+02",
            "E-07",
            "e-19",
            "e19",
            "e-005",
            "e0001",
            "e",
            "e+",
            "e1.5",
            "u"
        )
        select sign + whole + point + decimals + exponent;

    [Fact]
    public void Arithmetic_agrees_with_big_integers() =>
        _numbers
            .Two()
            .ForAll(20_000, pair =>
            {
                ((Rational x, BigInteger a, BigInteger b), (Rational y, BigInteger c, BigInteger d)) = pair;
                AssertIs(x + y, (a * d) + (c * b), b * d);
                AssertIs(x - y, (a * d) - (c * b), b * d);
                AssertIs(-(x + x) - x - x, -4 * a, b);
                AssertIs(x * y, a * c, b * d);
                AssertIs(x.Reduced(), a, b);
                AssertIs(Rational.Abs(x), BigInteger.Abs(a), b);
                if (!c.IsZero)
                    AssertIs(x / y, a * d, b * c);
                Assert.Equal((a * d).CompareTo(c * b), Math.Sign(x.CompareTo(y)));
                Assert.Equal((a * d < c * b, a * d == c * b, a.Sign, a % b == 0), (x < y, x == y, x.Sign, x.IsInteger));
                Assert.InRange(a - (x.Floor() * b), 0, b - 1);
                Assert.True(x.RoundedUpLike(y) >= x && x.RoundedUpLike(y) < x + new Rational(1, y.Denominator));
                Assert.Equal(x.GetHashCode(), (x + y - y).GetHashCode());
            });

    [Fact]
    public void A_vector_keeps_its_values_and_scans_them_as_they_are() =>
        Gen.Elements(1, 2, 3)
            .SelectMany(width => _numbers.Select(number => number.Value).ArrayOf(width).ArrayOf(12))
            .ForAll(1_500, rows =>
            {
                // Few distinct rows, so that a block often keeps a compact form.
                Rational[][] kept = [.. Enumerable.Range(0, 21).Select(k => rows[k % (1 + (rows[0][0].Sign + 1))])];
                Rational[] values = [.. kept.SelectMany(row => row)];
                RationalVector vector = RationalVector.Create(values);
                Assert.Equal(values, vector.ToArray());
                Assert.Equal(values[1..].Max(), vector.Greatest(1, values.Length));
                (Rational[] low, Rational[] high) = (
                    [.. rows[1].Zip(rows[10], Rational.Min)],
                    [.. rows[2].Zip(rows[11], Rational.Max)]
                );
                IEnumerable<int> outside = Enumerable
                    .Range(1, 20)
                    .Where(k => kept[k].Index().Any(at => at.Item <= low[at.Index] || at.Item >= high[at.Index]));
                Assert.Subset(vector.RowsOutside(1, 21, low, high).ToHashSet(), outside.ToHashSet());
            });

    [Theory]
    [InlineData("1000", 3)]
    [InlineData("1e12", 7)]
    [InlineData("1e22", 3)]
    [InlineData("1e22", 1)]
    public void A_scan_over_many_blocks_finds_just_the_rows_on_the_box_or_outside(string denominator, int width)
    {
        Random random = new(width);
        (Rational unit, long spread) = (1 / Rational.Parse(denominator), denominator == "1000" ? 1_000 : 1L << 40);
        Rational[] values = [.. Enumerable.Range(0, 30_000 * 7).Select(_ => random.Next(-999, 1_000) * spread * unit)];
        Rational[] low = [.. Enumerable.Range(0, width).Select(j => (j - 990) * spread * unit)];
        Rational[] high = Array.ConvertAll(low, limit => (unit / 3) - limit);
        IEnumerable<int> outside = Enumerable
            .Range(5, 29_990)
            .Where(row =>
                Enumerable
                    .Range(0, width)
                    .Any(j => values[(row * width) + j] is var value && (value <= low[j] || value >= high[j]))
            );
        Assert.Equal(outside, RationalVector.Create(values).RowsOutside(5, 29_995, low, high));
    }

    [Fact]
    public void Plain_text_is_read_exactly_and_other_text_is_left()
    {
        int read = 0;
        _texts.ForAll(40_000, text =>
        {
            Match parts = Regex.Match(text, @"^(-?[0-9]+)(?:\.([0-9]+))?(?:[eE]([-+]?[0-9]{1,3}))?\z");
            bool isRead = PlainNumber.TryRead(text, '.', out PlainNumber number);
            bool isShort = parts.Groups[1].Length + parts.Groups[2].Length <= 19 && !parts.Groups[3].Success;
            Assert.True(isRead ? parts.Success : !(parts.Success && isShort), text);
            if (!isRead)
                return;
            read++;
            int exponent = int.Parse(parts.Groups[3].Success ? parts.Groups[3].Value : "0") - parts.Groups[2].Length;
            BigInteger digits = BigInteger.Parse(parts.Groups[1].Value + parts.Groups[2].Value);
            AssertIs(
                number.Value,
                digits * BigInteger.Pow(10, Math.Max(0, exponent)),
                BigInteger.Pow(10, Math.Max(0, -exponent))
            );

            // At the very end of the bytes, whole words cannot be read.
            Assert.Equal(
                text.Length + 1,
                PlainNumber.Read(Encoding.UTF8.GetBytes("7" + text), 1, '.', out PlainNumber last)
            );
            Assert.Equal(number, last);
        });
        Assert.InRange(read, 2_000, 40_000);
    }

    [Fact]
    public void A_builder_stores_plain_numbers_as_it_stores_their_values() =>
        (
            from digits in Gen.Elements<ulong>(
                0,
                7,
                999_999_999_999_999_999,
                long.MaxValue,
                (ulong)long.MaxValue + 1,
                9_999_999_999_999_999_999
            )
            from places in Gen.Elements(0, 1, 3, 18, 19, 24, 25, 37)
            from sign in Gen.Elements(-1, 1)
            select new PlainNumber(digits, places, sign)
        )
            .ArrayOf(4)
            .ForAll(5_000, few =>
            {
                PlainNumber[] numbers = [.. Enumerable.Range(0, 24).Select(k => few[k / 6])];
                RationalVector.Builder builder = new();
                builder.Add(numbers, width: 3, columns: [2, 0]);
                IEnumerable<Rational> expected = numbers
                    .Chunk(3)
                    .SelectMany(row => new[] { row[2], row[0] })
                    .Select(number => new Rational(
                        number.Sign * (BigInteger)number.Digits,
                        BigInteger.Pow(10, number.Places)
                    ));
                Assert.Equal(expected, builder.Build().AsEnumerable());
            });

    [Theory]
    [InlineData("1e-14", 1_000_000)]
    [InlineData("1e-24", 1_000)]
    [InlineData("1e-24", 100_000_000_000)]
    [InlineData("1e-24", 1_000_000_000_000)]
    [InlineData("1/3e20", 1_000)]
    public void The_128_bit_kernel_tells_apart_sums_whose_leading_bits_agree(string unit, long step)
    {
        Random random = new(1);
        MaxPlusMatrix a = MaxPlusMatrix.Generate(43, 43, (i, j) =>
            random.Next(3) == 0 || (i < 5 && j >= 5)
                ? MaxPlus.Zero
                : ((((i % 3) - (j % 3) - random.Next(2)) * step) - (random.Next(9) * Rational.Parse(unit)))
        );
        Assert.Equal(a.MultiplySparse(a), a * a);
        MaxPlusMatrix star = Enumerable
            .Range(0, 6)
            .Aggregate(MaxPlusMatrix.Identity(43) + a, (power, _) => power.MultiplySparse(power));
        Assert.Equal(star, a.Star());
        Assert.Null(
            DenseKernel
                .For(a)
                .Closure(a + MaxPlusMatrix.Sparse(43, 43, [(9, 40, Rational.Parse(unit) - star[40, 9].Value)]))
        );
    }

    private static void AssertIs(Rational actual, BigInteger top, BigInteger bottom)
    {
        BigInteger divisor = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        (top, bottom) = (top / divisor, bottom / divisor);
        Assert.Equal((top, bottom), (actual.Numerator, actual.Denominator));
        Assert.Equal(bottom.IsOne ? $"{top}" : $"{top}/{bottom}", $"{actual}");
    }

    private sealed record Exact(Rational Value, BigInteger Top, BigInteger Bottom);
}

using System.Numerics;
using FsCheck.Fluent;

namespace TropCert.Tests;

public class AlgebraTests
{
    [Fact]
    public void Scalars_form_an_idempotent_semifield() =>
        Samples
            .Scalars.Three()
            .ForAll(1_000, triple =>
            {
                (MaxPlus a, MaxPlus b, MaxPlus c) = triple;
                Assert.Equal(a + b + c, a + (b + c));
                Assert.Equal(a * b * c, a * (b * c));
                Assert.Equal((a + b, a * b), (b + a, b * a));
                Assert.Equal(a * (b + c), (a * b) + (a * c));
                Assert.Equal((a, a, a, MaxPlus.Zero), (a + a, a + MaxPlus.Zero, a * MaxPlus.One, a * MaxPlus.Zero));
                Assert.Equal(a.IsFinite ? MaxPlus.One : MaxPlus.Zero, a * a.PseudoInverse());
                Assert.Equal(a * a, a.Pow(new Rational(2, 3)).Pow(3));
            });

    [Fact]
    public void The_fast_matrix_functions_equal_their_definitions() =>
        Samples
            .Squares(6)
            .ForAll(600, a =>
            {
                Assert.Equal(Literal.Star(a), a.Star());
                Assert.Equal(Literal.Cross(a), a.Cross());
                Assert.Equal(Literal.Plus(a), a.Plus());
                Assert.Equal(Literal.Tr(a), a.Tr());
                Assert.Equal(
                    Enumerable.Range(1, a.Rows).Max(k => a.Pow(k).Trace().Pow(new Rational(1, k))),
                    a.Radius()
                );
                Assert.Equal(Literal.Star(a).FiniteCount == a.Rows * a.Rows, a.IsIrreducible());
            });

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    [InlineData(44)]
    [InlineData(58)]
    [InlineData(63)]
    [InlineData(130)]
    public void The_vectorised_kernels_equal_the_general_path_at_every_magnitude(int bits)
    {
        Random random = new(bits);
        MaxPlusMatrix a = MaxPlusMatrix.Generate(37, 37, (i, j) =>
            random.Next(3) == 0 || (i < 5 && j >= 5)
                ? MaxPlus.Zero
                : (Rational)(((i % 3) - (j % 3)) * (BigInteger.One << bits)) - random.Next(9)
        );
        Assert.Equal(a.MultiplySparse(a), a * a);
        Assert.Equal(
            Enumerable.Range(0, 6).Aggregate(MaxPlusMatrix.Identity(37) + a, (power, _) => power.MultiplySparse(power)),
            a.Star()
        );
    }

    [Fact]
    public void Of_repeated_entries_the_greatest_holds_and_zero_is_an_entry() =>
        Assert.Equal(
            "[-inf 5; 0 -inf]",
            MaxPlusMatrix.Sparse(2, 2, [(0, 1, 3), (1, 0, 0), (0, 1, 5), (0, 1, 4)]).ToString()
        );

    [Fact]
    public void Of_collinear_columns_the_first_stays() =>
        Assert.Equal("[0; -2]", Samples.Matrix("[-inf 2; -2 -inf]").Plus().ToString());

    [Fact]
    public void Dependence_is_being_a_combination()
    {
        MaxPlusVector[] others =
        [
            [0, -5],
            [-3, 0],
        ];
        Assert.True(MaxPlusVector.Create([4, 4]).DependsOn(others));
        Assert.False(MaxPlusVector.Create([0, 4]).DependsOn(others));
    }
}

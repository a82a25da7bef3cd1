using TropCert.Solvers;

namespace TropCert.Claims;

/// <summary>Exact numbers, with the library's fast algorithms for the cubic operations.</summary>
internal sealed class ExactMeaning : Meaning<MaxPlus, bool>
{
    private const int SmallestFastProduct = 16;

    /// <summary>Whether A* was taken of a matrix with a positive cycle.</summary>
    public bool StarDiverged { get; private set; }

    public static MaxPlusMatrix ToMatrix(Grid<MaxPlus> grid) => MaxPlusMatrix.Generate(grid.Rows, grid.Columns, (i, j) => grid[i, j]);

    public static Grid<MaxPlus> ToGrid(MaxPlusMatrix matrix) => new(matrix.Rows, matrix.Columns, (i, j) => matrix[i, j]);

    public override MaxPlus Constant(MaxPlus value) => value;

    public override MaxPlus Max(IEnumerable<MaxPlus> terms) => terms.Aggregate(MaxPlus.Zero, (sum, term) => sum + term);

    public override MaxPlus Times(MaxPlus left, MaxPlus right) => left * right;

    public override MaxPlus Power(MaxPlus value, Rational exponent) => value.Pow(exponent);

    public override MaxPlus OnlyIf(bool condition, MaxPlus value) => condition ? value : MaxPlus.Zero;

    public override bool IsFinite(MaxPlus value) => value.IsFinite;

    public override bool AtMost(MaxPlus left, MaxPlus right) => left <= right;

    public override bool All(IEnumerable<bool> parts) => !parts.Contains(false);

    public override bool Not(bool value) => !value;

    public override bool Iff(bool left, bool right) => left == right;

    public override bool IsIrreducible(Grid<MaxPlus> a) => ToMatrix(a).IsIrreducible();

    public override Grid<MaxPlus> Product(Grid<MaxPlus> left, Grid<MaxPlus> right) =>
        Math.Min(left.Rows, right.Columns) < SmallestFastProduct ? base.Product(left, right) : ToGrid(ToMatrix(left) * ToMatrix(right));

    public override Grid<MaxPlus> Star(Grid<MaxPlus> a) => ToGrid(Watched(a).Star());

    public override MaxPlus BigTrace(Grid<MaxPlus> a) => ToMatrix(a).Tr();

    public override MaxPlus Radius(Grid<MaxPlus> a) => ToMatrix(a).Radius();

    public override Grid<MaxPlus> Plus(Grid<MaxPlus> a)
    {
        (MaxPlusMatrix cross, int[] kept) = Watched(a).PlusColumns();
        return new(a.Rows, a.Rows, (i, j) => OnlyIf(Array.BinarySearch(kept, j) >= 0, cross[i, j]));
    }

    private MaxPlusMatrix Watched(Grid<MaxPlus> a)
    {
        MaxPlusMatrix matrix = ToMatrix(a);
        StarDiverged |= matrix.HasPositiveCycle();
        return matrix;
    }
}

using System.Collections.Immutable;
using TropCert.Formats;

namespace TropCert.Fuzzing;

internal enum Part
{
    Points,
    Matrix,
    Constraint,
    Addends,
    Weights,
    Radii,
    B,
    C,
    Lower,
    Upper,
}

/// <summary>
/// Any problem as tables that can be cut, permuted and changed alike. Rows are points or rows of A; columns are the
/// coordinates of x. In radii and bounds, −∞ stands for "none".
/// </summary>
internal sealed record Draft(string Kind, int Rows, int Columns)
{
    public ConstraintType Type { get; init; }

    public Metric Metric { get; init; }

    public ImmutableSortedDictionary<Part, MaxPlus[][]> Parts { get; init; } = ImmutableSortedDictionary<Part, MaxPlus[][]>.Empty;

    public int Size => Math.Max(Rows, Columns);

    public IEnumerable<Rational> Numbers => Parts.Values.SelectMany(table => table).SelectMany(row => row).Where(entry => entry.IsFinite).Select(entry => entry.Value);

    public static Draft Of(Problem problem) => problem switch
    {
        LocationProblem p => new Draft(Names.Location, p.Points.Count, p.Dimension) { Type = p.Constraint?.Type ?? default, Metric = p.Metric }
            .With(Part.Points, (k, i) => p.Points.At(k, i)).With(Part.Constraint, p.Constraint?.A).With(Part.Addends, p.Addends).With(Part.Weights, p.Weights)
            .With(Part.Radii, p.Radii).With(Part.Lower, p.Lower).With(Part.Upper, p.Upper),
        ApproximationProblem p => new Draft(Names.Approximation, p.A.Rows, p.Dimension).With(Part.Matrix, p.A).With(Part.B, p.B).With(Part.C, p.C),
        EquationProblem p => new Draft(Names.Equation, p.A.Rows, p.Dimension).With(Part.Matrix, p.A).With(Part.B, p.D),
        _ => new Draft(Names.FixedPoint, 1, problem.Dimension) { Type = ((FixedPointProblem)problem).Type }.With(Part.Constraint, ((FixedPointProblem)problem).A),
    };

    /// <summary>A list is a table of one column, for each row, or of one row, for each coordinate.</summary>
    public Draft With(Part part, Func<int, int, MaxPlus> entry)
    {
        (int height, int width) = (part == Part.Constraint ? Columns : part >= Part.Lower ? 1 : Rows, IsPerRow(part) ? 1 : Columns);
        MaxPlus[][] table = new MaxPlus[height][];
        for (int i = 0; i < height; i++)
        {
            table[i] = new MaxPlus[width];
            for (int j = 0; j < width; j++)
                table[i][j] = entry(i, j);
        }

        return this with { Parts = Parts.SetItem(part, table) };
    }

    public Draft With(Part part, MaxPlusMatrix? matrix) => matrix is null ? this : With(part, (i, j) => matrix[i, j]);

    public Draft With(Part part, IReadOnlyList<Rational>? list) => list is null ? this : With(part, (i, j) => list[i + j]);

    public Draft With(Part part, IReadOnlyList<Rational?>? limits) => limits is null ? this : With(part, (i, j) => limits[i + j] is { } limit ? limit : MaxPlus.Zero);

    public Draft Without(Part part) => this with { Parts = Parts.Remove(part) };

    /// <summary>The given rows and columns in the given order, which removes, permutes or repeats them.</summary>
    public Draft Select(int[] rows, int[] columns) => Parts.Aggregate(this with { Rows = rows.Length, Columns = columns.Length }, (draft, part) =>
        draft.With(part.Key, (i, j) => part.Value[part.Key == Part.Constraint ? columns[i] : part.Key >= Part.Lower ? 0 : rows[i]][IsPerRow(part.Key) ? 0 : columns[j]]));

    /// <summary>Changes every finite number, given its part, row and column.</summary>
    public Draft Map(Func<Part, int, int, Rational, Rational> change) => Parts.Aggregate(this, (draft, part) =>
        draft.With(part.Key, (i, j) => part.Value[i][j] is { IsFinite: true } entry ? change(part.Key, i, j, entry.Value) : MaxPlus.Zero));

    /// <summary>The same problem in another unit of length.</summary>
    public Draft Scaled(Func<Rational, Rational> scale) => Map((part, _, _, value) => part == Part.Weights ? value : scale(value));

    /// <summary>The same problem with every x moved by the given vector.</summary>
    public Draft Translated(Func<int, Rational> shift) => Map((part, i, j, value) => part switch
    {
        Part.Points or Part.Lower or Part.Upper => value + shift(j),
        Part.Constraint => value + shift(i) - shift(j),
        Part.Matrix => value - shift(j),
        _ => value,
    });

    /// <exception cref="ArgumentException">The parts do not make a problem.</exception>
    public Problem Build() => (Kind, MatrixOf(Part.Constraint) ?? MatrixOf(Part.Matrix)) switch
    {
        (Names.Location, var a) => new LocationProblem(new PointSet(VectorOf(Part.Points) ?? [], Columns))
        {
            Addends = VectorOf(Part.Addends),
            Weights = VectorOf(Part.Weights),
            Radii = LimitsOf(Part.Radii),
            Lower = LimitsOf(Part.Lower),
            Upper = LimitsOf(Part.Upper),
            Constraint = a is null ? null : new Constraint(Type, a),
            Metric = Metric,
        },
        (Names.Approximation, var a) => new ApproximationProblem(VectorOf(Part.B) ?? [], a, VectorOf(Part.C)),
        (Names.Equation, { } a) => new EquationProblem(a, VectorOf(Part.B) ?? []),
        (Names.FixedPoint, { } a) => new FixedPointProblem(a, Type),
        _ => throw new ArgumentException("The problem needs a matrix."),
    };

    public MaxPlusMatrix? MatrixOf(Part part) => Parts.TryGetValue(part, out MaxPlus[][]? table) ? MaxPlusMatrix.Dense(table) : null;

    private static bool IsPerRow(Part part) => part is >= Part.Addends and <= Part.C;

    private RationalVector? VectorOf(Part part) => LimitsOf(part) is { } values ? RationalVector.From(values.Select(value => value ?? throw new ArgumentException("A vector must be finite."))) : null;

    private Rational?[]? LimitsOf(Part part) => Parts.GetValueOrDefault(part)?.SelectMany(row => row).Select(entry => entry.IsFinite ? entry.Value : (Rational?)null).ToArray();
}

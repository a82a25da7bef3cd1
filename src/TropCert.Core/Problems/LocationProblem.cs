using System.Runtime.CompilerServices;

namespace TropCert;

/// <summary>How distance is measured.</summary>
public enum Metric
{
    /// <summary>The greatest difference in a coordinate.</summary>
    Chebyshev,

    /// <summary>The sum of the differences; in the plane only.</summary>
    Rectilinear,
}

/// <summary>Minimise max over k of h_k·ρ(r_k, x) + w_k over the finite, feasible x.</summary>
/// <remarks>Setting a part that does not fit the others throws <see cref="ArgumentException"/>.</remarks>
public sealed class LocationProblem : Problem
{
    /// <summary>Creates the unconstrained problem for the points r_k.</summary>
    public LocationProblem(IReadOnlyList<IReadOnlyList<Rational>> points)
        : this(new PointSet(points))
    {
    }

    internal LocationProblem(PointSet points) => Points = points;

    /// <summary>The points r_k.</summary>
    public PointSet Points { get; }

    /// <inheritdoc/>
    public override int Dimension => Points.Dimension;

    /// <summary>The addends w_k; 0 if null.</summary>
    public RationalVector? Addends
    {
        get;
        init
        {
            RequireLength("addends", value?.Count, Points.Count, "point");
            field = value;
        }
    }

    /// <summary>The weights h_k, all positive; 1 if null.</summary>
    public RationalVector? Weights
    {
        get;
        init
        {
            RequireLength("weights", value?.Count, Points.Count, "point");
            for (int k = 0; k < value?.Count; k++)
            {
                if (value[k].Sign <= 0)
                    throw new InvalidProblemException("weights", $"weight {k + 1} is {value[k]}, but weights must be greater than 0");
            }

            field = value;
        }
    }

    /// <summary>The greatest allowed distance from each point; null for no limit.</summary>
    public IReadOnlyList<Rational?>? Radii
    {
        get;
        init => field = Copy("radii", value, Points.Count, "point");
    }

    /// <summary>A lower bound on each coordinate of x; null for none.</summary>
    public IReadOnlyList<Rational?>? Lower
    {
        get;
        init
        {
            field = Copy("lower", value, Dimension, "coordinate");
            RequireMetricFits();
        }
    }

    /// <summary>An upper bound on each coordinate of x; null for none.</summary>
    public IReadOnlyList<Rational?>? Upper
    {
        get;
        init
        {
            field = Copy("upper", value, Dimension, "coordinate");
            RequireMetricFits();
        }
    }

    /// <summary>Ax = x or Ax ≤ x; null for neither.</summary>
    public Constraint? Constraint
    {
        get;
        init
        {
            if (value?.A is { } a)
                Require(a.Rows == Dimension && a.Columns == Dimension, "A", $"\"A\" is {a.Rows}×{a.Columns}, but points of {Wording.Count(Dimension, "coordinate")} need {Dimension}×{Dimension}");
            field = value;
            RequireMetricFits();
        }
    }

    /// <summary>The distance ρ.</summary>
    public Metric Metric
    {
        get;
        init
        {
            Require(value is Metric.Chebyshev or Metric.Rectilinear, "metric", "the metric must be Chebyshev or rectilinear");
            field = value;
            RequireMetricFits();
        }
    }

    internal bool IsEquality => Constraint?.Type == ConstraintType.Equality;

    /// <summary>Whether the problem has anything beyond the paper's three forms.</summary>
    internal bool IsExtended => Weights is not null || Radii is not null || Lower is not null || Upper is not null || Metric != Metric.Chebyshev;

    internal override long Size => ((long)Points.Count * Dimension) + (Constraint?.A.FiniteCount ?? 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Rational Addend(int point) => Addends is null ? Rational.Zero : Addends[point];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Rational Weight(int point) => Weights is null ? Rational.One : Weights[point];

    /// <summary>How far x may lie from a point if the objective is at most <paramref name="level"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Rational Reach(int point, Rational level)
    {
        Rational slack = Addends is null ? level : level - Addends[point];
        return Weights is null ? slack : slack / Weights[point];
    }

    /// <summary>
    /// A point's position on an axis along which distance is the greatest difference: the coordinate itself, or for
    /// rectilinear distance x1 + x2 and x2 − x1, since |a| + |b| = max(|a + b|, |b − a|).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Rational OnAxis(int point, int axis) =>
        Metric == Metric.Chebyshev ? Points.At(point, axis) : Rotated(Points.At(point, 0), Points.At(point, 1), axis);

    internal RationalVector ToAxes(RationalVector x) => Metric == Metric.Chebyshev ? x : [Rotated(x[0], x[1], 0), Rotated(x[0], x[1], 1)];

    internal RationalVector FromAxes(RationalVector u) => Metric == Metric.Chebyshev ? u : [(u[0] - u[1]) / 2, (u[0] + u[1]) / 2];

    private static Rational Rotated(Rational first, Rational second, int axis) => axis == 0 ? first + second : second - first;

    private static IReadOnlyList<Rational?>? Copy(string key, IReadOnlyList<Rational?>? values, int expected, string per)
    {
        RequireLength(key, values?.Count, expected, per);
        return values is null ? null : [.. values];
    }

    private void RequireMetricFits()
    {
        if (Metric != Metric.Rectilinear)
            return;
        Require(Dimension == 2, "metric", $"rectilinear distance works in the plane only, and the points have {Wording.Count(Dimension, "coordinate")}");
        Require(Constraint is null && Lower is null && Upper is null, "metric", "rectilinear distance cannot be combined with \"constraint\", \"lower\" or \"upper\"");
    }
}

namespace TropCert.Verification;

/// <summary>A location problem's constraints and objective, from their definitions, over variables or over numbers.</summary>
internal sealed class LocationTerms(LocationProblem problem, Func<int, Real> x)
{
    /// <summary>Chebyshev distance is the greatest of one part for each coordinate; rectilinear distance is one sum.</summary>
    public int PartsPerPoint { get; } = problem.Metric == Metric.Chebyshev ? problem.Dimension : 1;

    public int PartCount => problem.Points.Count * PartsPerPoint;

    public Formula Arc(int row, int column, Rational entry) => entry + x(column) <= x(row);

    /// <summary>With the row's arcs, this says max over j of a_ij + x_j = x_i.</summary>
    /// <remarks>Naming a column makes the statement stronger, so that is only for goals.</remarks>
    public Formula RowAttained(MaxPlusMatrix a, int row, int? column = null) =>
        Formula.Any(a.Row(row).Where(entry => column is null || entry.Column == column).Select(entry => entry.Value + x(entry.Column) >= x(row)));

    public Formula WithinBounds(int i) =>
        (problem.Lower?[i] is { } lower ? x(i) >= lower : Formula.True) & (problem.Upper?[i] is { } upper ? x(i) <= upper : Formula.True);

    public Formula WithinRadius(int part) =>
        problem.Radii?[part / PartsPerPoint] is { } radius ? Formula.All(Distances(part).Select(distance => distance <= radius)) : Formula.True;

    public Formula CostAtMost(int part, Real level) => Formula.All(Costs(part).Select(cost => cost <= level));

    public Formula CostAtLeast(int part, Real level) => Formula.Any(Costs(part).Select(cost => cost >= level));

    public IEnumerable<Formula> Feasibility(Func<int, int?>? attainingColumn = null)
    {
        for (int row = 0; problem.Constraint?.A is { } a && row < a.Rows; row++)
        {
            foreach ((int column, Rational entry) in a.Row(row))
                yield return Arc(row, column, entry);
            if (problem.IsEquality)
                yield return RowAttained(a, row, attainingColumn?.Invoke(row));
        }

        for (int i = 0; (problem.Lower ?? problem.Upper) is not null && i < problem.Dimension; i++)
            yield return WithinBounds(i);
        for (int part = 0; problem.Radii is not null && part < PartCount; part++)
            yield return WithinRadius(part);
    }

    public IEnumerable<Formula> ObjectiveAtMost(Real level) => Enumerable.Range(0, PartCount).Select(part => CostAtMost(part, level));

    private Real[] Distances(int part)
    {
        (int point, int i) = Math.DivRem(part, PartsPerPoint);
        if (problem.Metric == Metric.Rectilinear)
            return [Real.Abs(x(0) - problem.Points.At(point, 0)) + Real.Abs(x(1) - problem.Points.At(point, 1))];
        (Real own, Real given) = (x(i), problem.Points.At(point, i));
        return [own - given, given - own];
    }

    private Real[] Costs(int part) => Array.ConvertAll(Distances(part), distance =>
    {
        Real weighted = distance.Times(problem.Weight(part / PartsPerPoint));
        return problem.Addends is null ? weighted : weighted + problem.Addend(part / PartsPerPoint);
    });
}

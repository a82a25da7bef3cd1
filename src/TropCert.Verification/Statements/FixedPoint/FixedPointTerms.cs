namespace TropCert.Verification;

/// <summary>Ax = x or Ax ≤ x for an x with −∞ entries: each entry is a real, and a flag for "is finite".</summary>
internal sealed class FixedPointTerms(FixedPointProblem problem, Func<int, Formula> finite, Func<int, Real> x)
{
    public static FixedPointTerms At(FixedPointProblem problem, MaxPlusVector vector) =>
        new(problem, i => Formula.Of(vector[i].IsFinite), i => vector[i].IsFinite ? vector[i].Value : Rational.Zero);

    /// <summary>a_ij + x_j ≤ x_i.</summary>
    public Formula Arc(int row, int column, Rational entry) =>
        finite(column).Implies(finite(row) & (entry + x(column) <= x(row)));

    /// <summary>For Ax = x: some a_ij + x_j reaches x_i.</summary>
    public Formula RowAttained(int row)
    {
        if (!problem.IsEquality)
            return Formula.True;
        IEnumerable<Formula> reaches =
            from entry in problem.A.Row(row)
            select finite(entry.Column) & (entry.Value + x(entry.Column) >= x(row));
        return finite(row).Implies(Formula.Any(reaches));
    }

    public IEnumerable<Formula> Solves()
    {
        foreach ((int row, int column, Rational entry) in problem.A.FiniteEntries)
            yield return Arc(row, column, entry);
        for (int row = 0; row < problem.Dimension; row++)
            yield return RowAttained(row);
    }
}

namespace TropCert.Verification;

/// <summary>Ax = x or Ax ≤ x for an x with −∞ entries: each entry is a real and a flag that says "is finite".</summary>
internal sealed class FixedPointTerms(FixedPointProblem problem, Func<int, Formula> finite, Func<int, Real> x)
{
    public static FixedPointTerms At(FixedPointProblem problem, MaxPlusVector vector) =>
        new(problem, i => Formula.Of(vector[i].IsFinite), i => vector[i].IsFinite ? vector[i].Value : Rational.Zero);

    public Formula Arc(int row, int column, Rational entry) => finite(column).Implies(finite(row) & (entry + x(column) <= x(row)));

    public Formula RowAttained(int row) => !problem.IsEquality ? Formula.True
        : finite(row).Implies(Formula.Any(problem.A.Row(row).Select(entry => finite(entry.Column) & (entry.Value + x(entry.Column) >= x(row)))));

    public IEnumerable<Formula> Solves() =>
        problem.A.FiniteEntries.Select(entry => Arc(entry.Row, entry.Column, entry.Value)).Concat(Enumerable.Range(0, problem.Dimension).Select(RowAttained));
}

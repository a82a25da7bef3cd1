namespace TropCert.Verification;

/// <summary>The objective max over i of b_i − (Ax)_i and (Ax)_i − c_i, from its definition, over variables or over numbers.</summary>
internal sealed class ApproximationTerms(ApproximationProblem problem, Func<int, Real> x)
{
    /// <summary>a_ij + x_j − c_i ≤ level.</summary>
    public Formula ExcessAtMost(int row, int column, Rational entry, Real level) => entry + x(column) - problem.C[row] <= level;

    /// <summary>b_i − (Ax)_i ≤ level, which is false for an all −∞ row.</summary>
    public Formula DeficitAtMost(int row, Real level) => Formula.Any(Sums(row).Select(sum => problem.B[row] - sum <= level));

    public Formula RowAtLeast(int row, Real level) =>
        Formula.All(Sums(row).Select(sum => problem.B[row] - sum >= level)) | Formula.Any(Sums(row).Select(sum => sum - problem.C[row] >= level));

    /// <summary>At level 0 and with b = c = d, this says Ax = d.</summary>
    public IEnumerable<Formula> ObjectiveAtMost(Real level) => Enumerable.Range(0, problem.A.Rows).SelectMany(row =>
        problem.A.Row(row).Select(entry => ExcessAtMost(row, entry.Column, entry.Value, level)).Append(DeficitAtMost(row, level)));

    /// <summary>Each row has a finite term, so the objective is finite.</summary>
    public IEnumerable<Formula> RowsAreFinite() =>
        Enumerable.Range(0, problem.A.Rows).Select(row => Formula.Any(Sums(row).Take(1).Select(sum => sum.EqualTo(sum))));

    private IEnumerable<Real> Sums(int row) => problem.A.Row(row).Select(entry => entry.Value + x(entry.Column));
}

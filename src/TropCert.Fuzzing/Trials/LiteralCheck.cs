using TropCert.Solvers;

namespace TropCert.Fuzzing;

/// <summary>Compares an answer with the paper's formulas, where their assumptions hold.</summary>
internal static class LiteralCheck
{
    // The literal star takes n⁴ steps.
    private const int LargestSize = 16;

    /// <summary>The printed assumptions, and no all −∞ column, without which the paper's x is not finite.</summary>
    public static bool WithinAssumptions(Problem problem) => problem switch
    {
        LocationProblem { IsExtended: true } => false,
        LocationProblem { Constraint: (var type, var a) } => a.IsIrreducible() && a.Radius() is var radius && (type == ConstraintType.Equality ? radius == MaxPlus.One : radius <= MaxPlus.One),
        LocationProblem => true,
        ApproximationProblem { A: var a } => a.IsRegular && a.IsColumnRegular,
        EquationProblem equation => WithinAssumptions(equation.Distance),
        _ => ((FixedPointProblem)problem).A.IsIrreducible(),
    };

    public static string? Mismatch(Problem problem, Answer answer) => problem.Dimension > LargestSize || !WithinAssumptions(problem) ? null : problem switch
    {
        LocationProblem location => Location(location, answer),
        ApproximationProblem approximation => Compare("Theorem 3", Paper.Theorem3(approximation.A, approximation.B, approximation.C), answer),
        EquationProblem equation => Compare("Lemma 1", Paper.Lemma1(equation.A, equation.D), answer.Nearest ?? answer)
            ?? (Paper.Theorem1(equation.A, equation.D) is null == answer.X is null ? null : "Theorem 1 disagrees on whether there is a solution"),
        _ => FixedPoint((FixedPointProblem)problem, answer.Generators ?? []),
    };

    private static string? Location(LocationProblem problem, Answer answer)
    {
        (MaxPlusVector p, MaxPlusVector q) = Paper.Extremes(problem);
        if (problem.Constraint is { A: var a })
            return problem.IsEquality ? Compare("Theorem 6", Paper.Theorem6(a, p, q), answer) : Compare("Theorem 7", Paper.Theorem7(a, p, q), answer);
        MinimumBox box = Paper.Theorem5(p, q);
        return Compare("Theorem 5", new Minimum(box.Delta, box.Greatest), answer)
            ?? (answer.Least is { } least && box.Least.Equals(least) ? null : $"Theorem 5 gives the least point {box.Least}, but the solver gives {answer.Least}")
            ?? (Paper.Corollary2(problem) == box ? null : "Corollary 2 differs from Theorem 5");
    }

    private static string? FixedPoint(FixedPointProblem problem, IReadOnlyList<MaxPlusVector> generators)
    {
        MaxPlusMatrix? span = problem.IsEquality ? Paper.Theorem2(problem.A) : Paper.Lemma2(problem.A);
        MaxPlusVector[] columns = span is null ? [] : [.. Enumerable.Range(0, span.Columns).Select(span.Column)];
        return columns.All(column => column.DependsOn(generators)) && generators.All(generator => generator.DependsOn(columns)) && (!problem.IsEquality || columns.Length == generators.Count)
            ? null
            : $"{(problem.IsEquality ? "Theorem 2" : "Lemma 2")} gives the columns of {span}, which do not match the solver's generators";
    }

    private static string? Compare(string result, Minimum formula, Answer answer) =>
        answer is { Delta: { } delta, X: { } x } && formula == new Minimum(delta, x) ? null
            : $"{result} gives Δ = {formula.Delta} at {formula.X}, but the solver gives {(answer.X is null ? "infeasible" : $"{answer.Delta} at {answer.X}")}";
}

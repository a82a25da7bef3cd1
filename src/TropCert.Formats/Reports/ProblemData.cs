namespace TropCert.Formats;

/// <summary>A problem's statement and numbers as a report shows them, with long lists cut short.</summary>
internal static class ProblemData
{
    private const int MostPoints = 12;
    private const int LargestMatrix = 8;

    public static string Statement(Problem problem) => problem switch
    {
        LocationProblem location => $"Minimise, over the feasible x, the greatest {(location.Weights is null ? "" : "weighted ")}distance from x to a point"
            + (location.Addends is null ? "." : " plus that point's addend."),
        ApproximationProblem => "Minimise, over the finite x, the greatest entry of b - Ax and of Ax - c, where Ax is the max-plus product.",
        EquationProblem => "Find the greatest x with Ax = d, where Ax is the max-plus product.",
        _ => "Find generators of all solutions, those with -inf entries too.",
    };

    /// <summary>A header row, then the first points and the deciding ones; empty for other kinds of problem.</summary>
    public static List<string[]> PointRows(ProblemInput input, Argument? argument)
    {
        if (input.Problem is not LocationProblem problem)
            return [];
        (string Name, object? Given, Func<int, string> Cell)[] columns =
        [
            ("point", problem, input.PointName),
            (input.Coordinates is { } names ? Wording.Abridged(names, name => Wording.Shortened(name)) : "coordinates", problem, point => $"({Wording.Abridged(problem.Points[point], Short)})"),
            ("addend", problem.Addends, point => Short(problem.Addend(point))),
            ("weight", problem.Weights, point => Short(problem.Weight(point))),
            ("radius", problem.Radii, point => Limit(problem.Radii?[point])),
        ];
        columns = Array.FindAll(columns, column => column.Given is not null);
        int[] shown = [.. Enumerable.Range(0, problem.Points.Count <= MostPoints ? problem.Points.Count : 5).Union(argument?.Points ?? []).Order()];
        List<string[]> rows = [Array.ConvertAll(columns, column => column.Name), .. shown.Select(point => Array.ConvertAll(columns, column => column.Cell(point)))];
        if (shown.Length < problem.Points.Count)
            rows.Add([$"… {problem.Points.Count - shown.Length} more", .. columns[1..].Select(_ => "")]);
        return rows;
    }

    public static IEnumerable<(string Name, string Value)> Parts(Problem problem) => problem switch
    {
        LocationProblem location => ((IEnumerable<(string Name, string Value)>)
            [("A", location.Constraint is { } constraint ? Matrix(constraint.A) : ""), ("lower", Limits(location.Lower)), ("upper", Limits(location.Upper))]).Where(part => part.Value != ""),
        ApproximationProblem approximation => [("A", Matrix(approximation.A)), ("b", $"{approximation.B}"), ("c", $"{approximation.C}")],
        EquationProblem equation => [("A", Matrix(equation.A)), ("d", $"{equation.D}")],
        _ => [("A", Matrix(((FixedPointProblem)problem).A))],
    };

    // Data is usually typed in decimals, and is shown so where that is exact.
    private static string Short(Rational value) => Decimals.Of(value) is var text && Rational.TryParse(text, out Rational read) && read == value ? text : $"{value}";

    private static string Limit(Rational? limit) => limit is { } value ? Short(value) : "none";

    private static string Limits(IReadOnlyList<Rational?>? limits) => limits is null ? "" : $"({Wording.Abridged(limits, Limit)})";

    private static string Matrix(MaxPlusMatrix a) =>
        Math.Max(a.Rows, a.Columns) <= LargestMatrix ? $"{a}" : $"{a.Rows}×{a.Columns}, with {Wording.Count(a.FiniteCount, "finite entry", "finite entries")}";
}

namespace TropCert.Formats;

/// <summary>Says in the user's terms what the problem is, what decides its answer, and what the optimal set is.</summary>
internal static class Explanation
{
    public static string Summary(Problem problem) => problem switch
    {
        LocationProblem location => $"location of {Wording.Count(location.Points.Count, "point")} in {Wording.Count(location.Dimension, "dimension")}, "
            + string.Join(", ", ((string?[])
            [
                location.Metric == Metric.Chebyshev ? "Chebyshev distance" : "rectilinear distance",
                location.Addends is null ? null : "addends",
                location.Weights is null ? null : "weights",
                location.Radii is null ? null : "radii",
                (location.Lower ?? location.Upper) is null ? null : "bounds",
                location.Constraint is null ? null : location.IsEquality ? "Ax = x (S0)" : "Ax ≤ x (S1)",
            ]).OfType<string>()),
        ApproximationProblem approximation => $"approximation with a {Shape(approximation.A)} matrix",
        EquationProblem equation => $"equation Ax = d with a {Shape(equation.A)} matrix",
        _ => $"all solutions of Ax {(((FixedPointProblem)problem).IsEquality ? "=" : "≤")} x with a {Shape(((FixedPointProblem)problem).A)} matrix",
    };

    public static string? Reason(ProblemInput input, Argument argument) => (input.Problem, argument.Lines) switch
    {
        (FixedPointProblem, _) => null,
        (LocationProblem, []) => Stranded(input, argument.Answer.Certificate?.Descent ?? []),
        (LocationProblem, [{ Premise.Origin: Origin.Arc }, ..]) => $"constraints {Path(argument.Lines)} add up to {-argument.Constant} > 0",
        (LocationProblem, _) => Clash(input, argument),
        (_, [var excess, var deficit]) => Cover(input.Problem, argument, excess.Premise.First + 1, deficit.Premise.First + 1, excess.Premise.Second + 1),
        _ => $"row {argument.Answer.Certificate?.Row + 1} of A is all -inf, and so is that entry of Ax",
    };

    public static string? OptimalSet(Problem problem, Answer answer) => answer switch
    {
        { Corners: [_] } => "x is the only optimal point",
        { Corners: [var first, var last] } => $"the segment from {first} to {last}",
        { Least: { } least, X: { } x } when answer.IsGreatest => least.SequenceEqual(x) ? "x is the only optimal point"
            : problem is LocationProblem { Constraint: null } ? "the box from least to x" : "every point from least to x with Ax ≤ x",
        { IsGreatest: true } => $"x is the greatest {(problem is EquationProblem ? "solution" : "optimal point")}{(answer.Free is null ? "" : ", the free coordinates aside")}",
        _ => null,
    };

    /// <summary>Where a line of an argument comes from.</summary>
    public static string Source(ProblemInput input, Premise premise) => premise.Origin switch
    {
        Origin.Point => $"point {input.PointName(premise.First)}",
        Origin.Radius => $"the radius of point {input.PointName(premise.First)}",
        Origin.Bound => premise.Upper ? "the upper bound" : "the lower bound",
        Origin.Arc => $"constraint {premise.First + 1}→{premise.Second + 1}",
        Origin.Attained => $"row {premise.First + 1} of Ax = x, met in column {premise.Second + 1}",
        Origin.Excess => $"row {premise.First + 1} of Ax may not be too high",
        _ => $"row {premise.First + 1} of Ax may not be too low, and is met in column {premise.Second + 1}",
    };

    /// <summary>The nodes along consecutive arcs, as in 1→2→3.</summary>
    public static string Path(List<Inequality> arcs) => Wording.Abridged([arcs[0].Premise.First, .. arcs.Select(arc => arc.Premise.Second)], node => $"{node + 1}", "→");

    public static string Rows(IEnumerable<int> rows) =>
        rows.Select(row => $"{row + 1}").ToList() is var names && names.Count == 1 ? $"row {names[0]}" : $"rows {Wording.Series(names)}";

    private static string Shape(MaxPlusMatrix a) => $"{a.Rows}×{a.Columns}";

    private static string Stranded(ProblemInput input, DescentRow[] rows) =>
        rows is [var only] && ((LocationProblem)input.Problem).Constraint?.A.Row(only.Node).Any() == false
            ? $"row {only.Node + 1} of A is all -inf, so Ax = x makes that coordinate -inf"
            : $"no finite x meets {Rows(rows.Select(row => row.Node).Order())} of Ax = x: no arc leads elsewhere, and every cycle there adds up to less than 0";

    private static string Cover(Problem problem, Argument argument, int high, int low, int column) => problem switch
    {
        EquationProblem when argument.Constant.Sign == 0 => "the greatest x with Ax ≤ d meets every row",
        EquationProblem => $"row {low} of Ax stays {-argument.Constant} below d: its best column, {column}, is held down by row {high}",
        _ => $"Δ is decided by {Rows(new[] { high - 1, low - 1 }.Distinct().Order())}, through column {column}",
    };

    private static string Clash(ProblemInput input, Argument argument)
    {
        (Premise upper, Premise lower) = (argument.Lines[0].Premise, argument.Lines[^1].Premise);
        bool solved = argument.Answer.Status == AnswerStatus.Solved;
        if (argument.Lines.Count > 2)
        {
            List<Inequality> arcs = argument.Lines.FindAll(line => line.Premise.Origin == Origin.Arc);
            int[] rows = [.. argument.Lines.Where(line => line.Premise.Origin == Origin.Attained).Select(line => line.Premise.First)];
            string parts = Wording.Series([.. ((string?[])
            [
                $"{Source(input, upper)} {Axis(input, upper.Second)}",
                $"{Source(input, lower)} {Axis(input, lower.Second)}",
                arcs.Count == 0 ? null : $"{(arcs.Count == 1 ? "constraint" : "constraints")} {Path(arcs)}",
                rows.Length == 0 ? null : $"{Rows(rows)} of Ax = x",
            ]).OfType<string>()]);
            return solved ? $"Δ is decided by {parts}" : $"{parts} cannot all hold: {-argument.Constant} short";
        }

        if (upper.Origin == lower.Origin && argument.Points is [var point])
            return solved ? $"Δ is decided by point {input.PointName(point)} alone: no distance is below 0" : $"the radius of point {input.PointName(point)} is negative: {argument.Constant / 2}";
        string pair = upper.Origin == lower.Origin && argument.Points is [var first, var second]
            ? $"{(upper.Origin == Origin.Radius ? "the radii of " : "")}points {input.PointName(first)} and {input.PointName(second)}"
            : $"{Source(input, lower)} and {Source(input, upper)}";
        return solved ? $"Δ is decided by {pair} {Axis(input, upper.Second)}" : $"{pair} cannot both hold {Axis(input, upper.Second)}: {-argument.Constant} short";
    }

    private static string Axis(ProblemInput input, int axis) =>
        input.Problem is LocationProblem { Metric: Metric.Rectilinear } ? axis == 0 ? "along x1 + x2" : "along x2 - x1"
        : $"in coordinate {axis + 1}{(input.Coordinates?[axis] is { Length: > 0 } name ? $" ({Wording.Shortened(name)})" : "")}";
}

namespace TropCert.Formats;

/// <summary>The proof as a reader gets it: an opening, a few inequalities with their sum, and a conclusion.</summary>
internal sealed record ReadableProof(string Opening, List<(Inequality Line, string Source)> Lines, string Conclusion)
{
    private const int LongestRunShown = 5;

    public static ReadableProof Of(ProblemInput input, Argument argument)
    {
        if (argument.Lines.Count == 0)
            return new ReadableProof(Explanation.Reason(input, argument) is { } reason ? $"There is no solution, since {reason}." : SpanArgument, [], "");
        List<(Inequality, string)> lines = [.. argument.Lines.GroupBy(line => line.Premise.Origin is Origin.Arc or Origin.Attained ? (object)line.Premise.Origin : line)
            .SelectMany(run => Shortened(input, [.. run]))];
        lines.Add((new Inequality(default, [], argument.Constant, argument.Slope), "the sum"));
        string opening = input.Problem is EquationProblem ? "Let x be any finite vector, and t the distance from Ax to d."
            : argument.Slope.Sign == 0 ? "Suppose that x is feasible." : "Let x be any feasible point, and t the objective there.";
        string cases = argument.Lines.Exists(line => line.Premise.Origin is Origin.Attained or Origin.Deficit)
            ? " Where a row is met in some column, the case shown gives the weakest bound; the certificate covers the others."
            : "";
        return new ReadableProof(opening + cases, lines, argument.Slope.Sign == 0 ? "The sum is false, so no point is feasible."
            : argument.Answer.Nearest is { } nearest ? $"So t ≥ {nearest.Delta} > 0, and Ax = d has no solution."
            : $"So t ≥ {argument.Answer.Delta}. The point x above is feasible and attains this bound.");
    }

    private static string SpanArgument =>
        "Each generator is a solution, by substitution. Given any solution x, scale each generator to meet x at its pivot: "
        + "the certificate's chains show that the scaled generators stay below x and together reach it in every coordinate.";

    // A long run of arcs telescopes into one line.
    private static IEnumerable<(Inequality Line, string Source)> Shortened(ProblemInput input, List<Inequality> run)
    {
        int shown = run.Count <= LongestRunShown ? run.Count : 2;
        foreach (Inequality line in run.Take(shown))
            yield return (line, Explanation.Source(input, line.Premise));
        if (run[shown..] is not [var first, .., var last] rest)
            yield break;
        Rational constant = rest.Aggregate(Rational.Zero, (sum, line) => sum + line.Constant);
        yield return first.Premise.Origin == Origin.Arc
            ? (new Inequality(default, Inequality.Difference(last.Premise.Second, first.Premise.First), constant), $"constraints {Explanation.Path(rest)}, added up")
            : (new Inequality(default, Inequality.Difference(last.Premise.First, first.Premise.Second), constant), $"{Explanation.Rows(rest.Select(line => line.Premise.First))} of Ax = x, added up");
    }
}

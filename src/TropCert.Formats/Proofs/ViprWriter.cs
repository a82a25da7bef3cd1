namespace TropCert.Formats;

/// <summary>Writes a problem that is a linear program, with its proof, in the VIPR certificate format.</summary>
internal static class ViprWriter
{
    /// <summary>Why the problem has no VIPR certificate, or null.</summary>
    public static string? Obstacle(Problem problem) => Linear(problem) switch
    {
        LocationProblem { IsEquality: true } => "Ax = x is not a set of linear constraints",
        ApproximationProblem { A: var a } when a.FiniteCount != a.Rows || !a.IsRegular => "this is a linear program only if each row of A has exactly one finite entry",
        FixedPointProblem => "a fixed-point problem is not a linear program",
        _ => null,
    };

    public static void Write(TextWriter writer, Problem problem, Argument argument)
    {
        Answer answer = argument.Answer.Nearest ?? argument.Answer;
        int t = problem.Dimension;
        writer.Write($"% A TropCert proof. Check it with: viprchk FILE\n% The variable t bounds {(problem is EquationProblem ? "the distance from Ax to d" : "the objective")} at x.\n");
        writer.Write($"VER 1.0\nVAR {t + 1}\n");
        for (int coordinate = 1; coordinate <= t; coordinate++)
            writer.Write($"x{coordinate}\n");
        writer.Write($"t\nINT 0\nOBJ min\n1 {t} 1\n");

        Dictionary<Premise, long> used = argument.Lines.ToDictionary(line => line.Premise, _ => -1L);
        writer.Write($"CON {Constraints(problem).LongCount()} {Constraints(problem).TakeWhile(line => line.Premise.Origin == Origin.Bound).Count()}\n");
        long count = 0;
        foreach (Inequality line in Constraints(problem))
        {
            if (used.ContainsKey(line.Premise))
                used[line.Premise] = count;
            string[] terms = [.. line.Left.Select(term => $"{term.Coordinate} {term.Sign}"), .. line.Slope.Sign == 0 ? [] : new[] { $"{t} {-line.Slope}" }];

            // A bound must have the coefficient 1.
            writer.Write(line.Premise is { Origin: Origin.Bound, Upper: false }
                ? $"{Name(line.Premise)} G {-line.Constant} 1 {line.Premise.Second} 1\n"
                : $"{Name(line.Premise)} L {line.Constant} {string.Join(' ', [$"{terms.Length}", .. terms])}\n");
            count++;
        }

        // The lines add up to −Slope·t ≤ Constant. The range is finite at both ends, or the checker would skip this step.
        Rational factor = answer.Delta is null ? -1 : -1 / argument.Slope;
        string sum = $"{{ lin {used.Count} {string.Join(' ', used.Select(line => $"{line.Value} {(line.Key is { Origin: Origin.Bound, Upper: false } ? -factor : factor)}"))} }} -1\n";
        if (answer is { Delta: { } delta, X: { } x })
        {
            string[] values = [.. x.Append(delta).Index().Where(value => value.Item.Sign != 0).Select(value => $"{value.Index} {value.Item}")];
            writer.Write($"RTP range {delta} {delta}\nSOL 1\noptimum {string.Join(' ', [$"{values.Length}", .. values])}\nDER 1\nlower_bound G {delta} OBJ {sum}");
        }
        else
        {
            writer.Write($"RTP infeas\nSOL 0\nDER 1\ncontradiction G {-argument.Constant} 0 {sum}");
        }
    }

    private static Problem Linear(Problem problem) => problem is EquationProblem equation ? equation.Distance : problem;

    private static IEnumerable<Inequality> Constraints(Problem problem) => Linear(problem) switch
    {
        ApproximationProblem approximation => approximation.A.FiniteEntries.SelectMany(entry =>
            new[] { Inequality.OfExcess(approximation, entry.Row, entry.Column), Inequality.OfDeficit(approximation, entry.Row, entry.Column) }),
        var location => Constraints((LocationProblem)location),
    };

    private static IEnumerable<Inequality> Constraints(LocationProblem problem)
    {
        return Limits(Source.Bound, 1).Concat(Limits(Source.Point, problem.Points.Count)).Concat(Limits(Source.Radius, problem.Radii?.Count ?? 0))
            .Concat(problem.Constraint?.A.FiniteEntries.Select(entry => Inequality.OfArc(entry.Row, entry.Column, entry.Value)) ?? []);

        IEnumerable<Inequality> Limits(Source source, int count) => (
            from index in Enumerable.Range(0, count)
            from axis in Enumerable.Range(0, problem.Dimension)
            from upper in (bool[])[true, false]
            select Inequality.OfLimit(problem, new Link(axis, source, index), upper)).OfType<Inequality>();
    }

    private static string Name(Premise premise) => premise.Origin switch
    {
        Origin.Bound => $"{(premise.Upper ? "upper" : "lower")}_{premise.Second + 1}",
        Origin.Point or Origin.Radius => $"{Names.Sources[(int)premise.Origin]}_{premise.First + 1}_{premise.Second + 1}_{(premise.Upper ? "above" : "below")}",
        _ => $"{premise.Origin.ToString().ToLowerInvariant()}_{premise.First + 1}_{premise.Second + 1}",
    };
}

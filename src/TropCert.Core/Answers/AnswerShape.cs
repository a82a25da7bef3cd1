namespace TropCert;

/// <summary>Tests that an answer has the parts its problem asks for, and no part that nothing would check.</summary>
internal static class AnswerShape
{
    public static void Require(Problem problem, Answer answer)
    {
        if (Fault(problem, answer) is { } fault)
            throw new ArgumentException(fault, nameof(answer));
    }

    public static string? Fault(Problem problem, Answer answer)
    {
        if (answer.Status == AnswerStatus.Unknown)
            return "\"status\" is \"unknown\", so there is no answer to judge";
        bool solved = answer.Status == AnswerStatus.Solved;
        if (!solved && (answer.Status != AnswerStatus.Infeasible || problem is FixedPointProblem))
            return "\"status\" must be \"solved\" for this problem";
        bool hasPoint = solved && problem is not FixedPointProblem;
        bool hasLeast = hasPoint && problem is LocationProblem { Metric: Metric.Chebyshev, IsEquality: false };
        (string Key, bool Given, bool Allowed, bool Needed)[] parts =
        [
            ("delta", answer.Delta is not null, hasPoint, true),
            ("x", answer.X is not null, hasPoint, true),
            ("generators", answer.Generators is not null, problem is FixedPointProblem, true),
            ("least", answer.Least is not null, hasLeast, false),
            ("corners", answer.Corners is not null, hasPoint && problem is LocationProblem { Metric: Metric.Rectilinear }, false),
            ("free", answer.Free is not null, hasPoint && problem is not LocationProblem, false),
            ("nearest", answer.Nearest is not null, !solved && problem is EquationProblem, false),
            ("greatest", answer.IsGreatest, hasPoint && problem is not LocationProblem { Metric: Metric.Rectilinear }, false),
        ];
        foreach ((string key, bool given, bool allowed, bool needed) in parts)
        {
            if (given && !allowed)
                return $"\"{key}\" has no place in {(solved ? "an" : "an \"infeasible\"")} answer to this problem";
            if (!given && allowed && needed)
                return $"the answer needs \"{key}\"";
        }

        if (answer.Corners is { Count: 0 or > 2 })
            return "\"corners\" must list one or two points";
        if (answer.Free?.Any(column => column < 0 || column >= problem.Dimension) == true)
            return $"\"free\" must list columns from 1 to {problem.Dimension}";
        if (answer.Nearest is { } nearest)
            return nearest.Status == AnswerStatus.Solved ? Fault(((EquationProblem)problem).Distance, nearest) : "\"nearest\" needs \"delta\" and \"x\"";
        return Length("\"x\"", answer.X?.Count)
            ?? Length("\"least\"", answer.Least?.Count)
            ?? answer.Corners?.Select(corner => Length("a corner", corner.Count)).FirstOrDefault(fault => fault is not null)
            ?? answer.Generators?.Select(generator => Length("a generator", generator.Count)).FirstOrDefault(fault => fault is not null);

        string? Length(string what, int? count) =>
            count is { } given && given != problem.Dimension ? $"{what} has {Wording.Count(given, "entry", "entries")}, but the problem needs {problem.Dimension}" : null;
    }
}

namespace TropCert;

/// <summary>The parts that an answer may have.</summary>
[Flags]
internal enum AnswerParts
{
    None = 0,
    X = 1,
    Generators = 2,
    Greatest = 4,
    Least = 8,
    Corners = 16,
    Free = 32,
    Nearest = 64,
    Delta = 128,
    Cycle = 256,
    Eigenvalues = 512,
    CycleTimes = 1024,
    Point = X | Delta,
}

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
        AnswerParts? allowed = answer.Status switch
        {
            AnswerStatus.Solved => problem.PartsIfSolved,
            AnswerStatus.Infeasible => problem.PartsIfInfeasible,
            AnswerStatus.Unbounded => problem.PartsIfUnbounded,
            _ => null,
        };
        if (allowed is not { } parts)
        {
            return problem.PartsIfInfeasible is null
                ? "\"status\" must be \"solved\" for this problem"
                : "\"status\" must be \"solved\" or \"infeasible\" for this problem";
        }

        return MisplacedPart(answer, parts, problem.NeededParts)
            ?? WrongSize(problem, answer)
            ?? FaultOfNearest(problem, answer.Nearest)
            ?? (answer.Cycle is { } cycle ? FaultOfNodes(problem, "\"cycle\"", cycle) : null)
            ?? FaultOfEigenvalues(problem, answer.Eigenvalues ?? []);
    }

    private static string? MisplacedPart(Answer answer, AnswerParts allowed, AnswerParts needed)
    {
        (string Key, bool Given, AnswerParts Part)[] keys =
        [
            ("delta", answer.Delta is not null, AnswerParts.Delta),
            ("x", answer.X is not null, AnswerParts.X),
            ("generators", answer.Generators is not null, AnswerParts.Generators),
            ("least", answer.Least is not null, AnswerParts.Least),
            ("corners", answer.Corners is not null, AnswerParts.Corners),
            ("free", answer.Free is not null, AnswerParts.Free),
            ("nearest", answer.Nearest is not null, AnswerParts.Nearest),
            ("greatest", answer.IsGreatest, AnswerParts.Greatest),
            ("cycle", answer.Cycle is not null, AnswerParts.Cycle),
            ("eigenvalues", answer.Eigenvalues is not null, AnswerParts.Eigenvalues),
            ("cycleTimes", answer.CycleTimes is not null, AnswerParts.CycleTimes),
        ];
        string article = answer.Status switch
        {
            AnswerStatus.Infeasible => "an \"infeasible\"",
            AnswerStatus.Unbounded => "an \"unbounded\"",
            _ => "an",
        };
        foreach ((string key, bool given, AnswerParts part) in keys)
        {
            if (given && !allowed.HasFlag(part))
                return $"\"{key}\" has no place in {article} answer to this problem";
            if (!given && allowed.HasFlag(part) && needed.HasFlag(part))
                return $"the answer needs \"{key}\"";
        }

        return null;
    }

    private static string? WrongSize(Problem problem, Answer answer)
    {
        int dimension = problem.Dimension;
        if (answer.Corners is { Count: 0 or > 2 })
            return "\"corners\" must list one or two points";
        if (answer.Free?.Any(column => column < 0 || column >= dimension) == true)
            return $"\"free\" must list columns from 1 to {dimension}";
        IEnumerable<MaxPlusVector>? generators = answer.Generators
            ?? answer.Eigenvalues?.SelectMany(each => each.Generators);
        return WrongLength("\"x\"", answer.X?.Count)
            ?? WrongLength("\"cycleTimes\"", answer.CycleTimes?.Count)
            ?? WrongLength("\"least\"", answer.Least?.Count)
            ?? WrongLength("a corner", answer.Corners?.FirstOrDefault(corner => corner.Count != dimension)?.Count)
            ?? WrongLength("a generator", generators?.FirstOrDefault(each => each.Count != dimension)?.Count);

        string? WrongLength(string what, int? length) =>
            length is { } given && given != dimension
                ? $"{what} has {Wording.Count(given, "entry", "entries")}, but the problem needs {dimension}"
                : null;
    }

    private static string? FaultOfNodes(Problem problem, string what, IReadOnlyList<int> nodes)
    {
        if (nodes.Count == 0 || nodes.Any(node => node < 0 || node >= problem.Dimension))
            return $"{what} must list nodes from 1 to {problem.Dimension}";
        return nodes.Distinct().Count() < nodes.Count ? $"{what} lists a node twice" : null;
    }

    private static string? FaultOfEigenvalues(Problem problem, IReadOnlyList<Eigenvalue> eigenvalues)
    {
        HashSet<Rational> seen = [];
        foreach (Eigenvalue eigenvalue in eigenvalues)
        {
            if (!seen.Add(eigenvalue.Value))
                return $"the eigenvalue {eigenvalue.Value} is listed twice";
            if (eigenvalue.Critical is { } classes && classes.Count != eigenvalue.Generators.Count)
                return $"\"critical\" needs one class for each generator of the eigenvalue {eigenvalue.Value}";
            foreach (IReadOnlyList<int> nodes in eigenvalue.Critical ?? [])
            {
                if (FaultOfNodes(problem, "a critical class", nodes) is { } fault)
                    return fault;
            }
        }

        return null;
    }

    private static string? FaultOfNearest(Problem problem, Answer? nearest)
    {
        if (nearest is null || problem is not EquationProblem equation)
            return null;
        return nearest.Status == AnswerStatus.Solved
            ? Fault(equation.Distance, nearest)
            : "\"nearest\" needs \"delta\" and \"x\"";
    }
}

namespace TropCert.Reports;

/// <summary>What every kind of report says about a judged answer, as plain text.</summary>
internal sealed record Findings(ProblemInput Input, Outcome Outcome, Argument? Argument)
{
    private const int MostGenerators = 12;

    /// <summary>The SMT solver's name and version, if one was asked.</summary>
    public string? Solver { get; init; }

    public KindReport Kind { get; } = KindReport.Of(Input);

    /// <summary>What decides the answer, in words.</summary>
    public string? Reason => Argument is null ? null : Kind.Reason(Argument);

    public string[] Judges => [.. Outcome.Checks.Select(check => check.By).Distinct()];

    public string VerdictWord => Names.Verdicts[(int)Outcome.Verdict];

    /// <summary>The verdict's grounds.</summary>
    public string Grounds =>
        Outcome.Verdict switch
        {
            Verdict.Certified when Outcome.Encoding is { } encoding =>
                $"the checker and {Solver} each proved every obligation ({Names.Encodings[(int)encoding]} encoding)",
            Verdict.Certified => "the checker proved every obligation; Z3 was not asked",
            Verdict.Refuted => Outcome.Witness?.Message ?? "",
            Verdict.Rejected => $"the certificate does not prove the answer: {Setbacks(CheckResult.Failed)}",
            _ when Setbacks(CheckResult.Failed) is { Length: > 0 } failure =>
                $"the checker accepts the answer, but {Solver} does not: {failure}",
            _ => Setbacks(CheckResult.Undecided),
        };

    /// <summary>For an answer of the solver's, whose certificate has the form that an argument is drawn from.</summary>
    public static Findings Explained(ProblemInput input, Outcome outcome) =>
        new(input, outcome, outcome.CheckerAccepts ? new Argument(outcome.Answer, KindReport.Of(input)) : null);

    public IEnumerable<(string Name, string Value)> Facts()
    {
        Answer answer = Outcome.Answer;
        yield return ("problem", Kind.Summary);
        foreach (string note in Input.Notes)
            yield return ("input", note);
        if (answer.Status != AnswerStatus.Solved)
            yield return ("status", Names.Statuses[(int)answer.Status]);
        (string, string) names = answer.Nearest is null ? ("Δ", "x") : ("distance", "nearest");
        foreach ((string, string) fact in PointFacts(answer.Nearest ?? answer, names))
            yield return fact;
        foreach ((string, string) fact in answer.Generators is { } generators ? GeneratorFacts(generators) : [])
            yield return fact;
        if (Outcome.CheckerAccepts && Kind.OptimalSet(answer) is { } optimal)
            yield return ("optimal", optimal);
        if (Reason is { } reason)
            yield return ("reason", reason);
    }

    /// <summary>For a report, which is read far from the terminal that showed the warnings.</summary>
    public IEnumerable<(string Name, string Value)> FactsAndWarnings() =>
        Input.Warnings.Select(warning => ("warning", warning)).Concat(Facts());

    /// <summary>For each obligation: its name, each judge's result, and its meaning.</summary>
    public IEnumerable<string[]> CheckRows()
    {
        foreach (IGrouping<string, Check> checks in Outcome.Checks.GroupBy(check => check.Obligation))
        {
            IEnumerable<string> results = checks.Select(check => Names.Results[(int)check.Result]);
            yield return [checks.Key, .. results, Obligations.Meaning(checks.Key)];
        }
    }

    /// <summary>Those rows under a header.</summary>
    public List<string[]> CheckTable() => [.. CheckRows().Prepend(["obligation", .. Judges, "meaning"])];

    private static IEnumerable<(string Name, string Value)> PointFacts(Answer answer, (string Delta, string X) names)
    {
        if (answer.Delta is { } delta)
            yield return (names.Delta, Decimals.Beside(delta));
        if (answer.X is { } x)
            yield return (names.X, $"{x} {Decimals.OfVector(x)}".TrimEnd());
        if (answer.Least is { } least)
            yield return ("least", $"{least} {Decimals.OfVector(least)}".TrimEnd());
        if (answer.Free is { } free)
        {
            string noun = free.Count == 1 ? "coordinate" : "coordinates";
            yield return ("free", $"any value is optimal in {noun} {Wording.Abridged(free, j => $"{j + 1}")}");
        }
    }

    private static IEnumerable<(string Name, string Value)> GeneratorFacts(IReadOnlyList<MaxPlusVector> generators)
    {
        string span = $"the max-plus combinations of {Wording.Count(generators.Count, "generator")}";
        yield return ("solutions", generators.Count == 0 ? "only the all -inf vector" : span);
        foreach ((int index, MaxPlusVector generator) in generators.Take(MostGenerators).Index())
            yield return ($"v{index + 1}", $"{generator}");
        if (generators.Count > MostGenerators)
            yield return ("…", $"{generators.Count - MostGenerators} more; --json gives them all");
    }

    private string Setbacks(CheckResult result) =>
        string.Join(
            "; ",
            Outcome.Checks.Where(check => check.Result == result).Select(check => check.Detail).Distinct().Take(3)
        );
}

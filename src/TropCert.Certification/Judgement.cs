using TropCert.Checker;
using TropCert.Verification;

namespace TropCert.Certification;

/// <summary>
/// What has been found out about an answer so far. A stage that has not ended leaves its checks undecided.
/// </summary>
internal sealed record Judgement(Answer Answer)
{
    public IReadOnlyList<Check>? CheckerChecks { get; init; }

    public Witness? Witness { get; init; }

    public IReadOnlyList<Check>? SolverChecks { get; init; }

    /// <summary>Why there is no answer, unless time ran out.</summary>
    public string? WhyUnknown { get; init; }

    /// <summary>Whether the checker proved all that it has rules for.</summary>
    public bool CheckerAccepts => CheckerChecks?.All(check => IsProved(check) || check.IsBeyondChecker) == true;

    public string? BeyondChecker => CheckerChecks?.FirstOrDefault(check => check.IsBeyondChecker)?.Detail;

    /// <summary>
    /// Whether only a better answer can still tell: the checker has no rule, and the solver no proof.
    /// </summary>
    public bool IsInDoubtBeyondChecker =>
        CheckerAccepts && BeyondChecker is not null && SolverChecks?.All(IsProved) == false;

    /// <summary>Null options say that no SMT solver was asked.</summary>
    public Outcome Conclude(Problem problem, ProofOptions? smt, string whyUnfinished)
    {
        string why = Answer.Status == AnswerStatus.Unknown ? WhyUnknown ?? whyUnfinished : whyUnfinished;
        List<Check> checks = [.. CheckerChecks ?? Unfinished(CertificateChecker.Name)];
        if (smt is not null)
        {
            // The solver has a check for every obligation, so none is lost where the checker's is dropped.
            checks.RemoveAll(check => check.IsBeyondChecker);
            checks.AddRange(SolverChecks ?? Unfinished(SmtSolver.For(smt.SolverCommand).Name));
        }

        return new Outcome(Answer, VerdictOn(checks), checks)
        {
            Witness = Witness,
            Encoding = smt is null ? null : ProofPlan.Choose(smt.Encoding, problem),
            CheckerAccepts = CheckerAccepts,
            BeyondChecker = BeyondChecker,
            Problem = problem,
        };

        List<Check> Unfinished(string by) =>
            Obligations.Of(problem, Answer).ConvertAll(name => new Check(by, name, CheckResult.Undecided, why));
    }

    /// <summary>The outcome where time ran out before there was even a problem to solve.</summary>
    public static Outcome Unread(string why)
    {
        Check check = new(CertificateChecker.Name, Obligations.Membership, CheckResult.Undecided, why);
        return new Outcome(Answer.Unknown, Verdict.Undecided, [check]);
    }

    private Verdict VerdictOn(List<Check> checks)
    {
        if (Witness is not null)
            return Verdict.Refuted;
        if (CheckerChecks is not null && !CheckerAccepts)
            return Verdict.Rejected;

        // If the checker accepts what the SMT solver does not, one of them is at fault and nothing is known.
        return checks.TrueForAll(IsProved) ? Verdict.Certified : Verdict.Undecided;
    }

    private static bool IsProved(Check check) => check.Result == CheckResult.Proved;
}

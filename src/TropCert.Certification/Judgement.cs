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

    public bool CheckerAccepts => CheckerChecks?.All(check => check.Result == CheckResult.Proved) == true;

    /// <summary>Null options say that no SMT solver was asked.</summary>
    public Outcome Conclude(Problem problem, ProofOptions? smt, string whyUnfinished)
    {
        List<Check> checks = [.. CheckerChecks ?? Unfinished(CertificateChecker.Name)];
        if (smt is not null)
            checks.AddRange(SolverChecks ?? Unfinished(SmtSolver.For(smt.SolverCommand).Name));

        return new Outcome(Answer, VerdictOn(checks), checks)
        {
            Witness = Witness,
            Encoding = smt is null ? null : ProofPlan.Choose(smt.Encoding, problem),
            CheckerAccepts = CheckerAccepts,
        };

        List<Check> Unfinished(string by) =>
            Obligations.Of(Answer).ConvertAll(name => new Check(by, name, CheckResult.Undecided, whyUnfinished));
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
        return checks.TrueForAll(check => check.Result == CheckResult.Proved) ? Verdict.Certified : Verdict.Undecided;
    }
}

using TropCert.Checker;
using TropCert.Verification;

namespace TropCert.Certification;

/// <summary>
/// Solves problems and judges answers. Only <see cref="Verdict.Certified"/> means that an answer is proved.
/// </summary>
public static class Certifier
{
    /// <summary>Solves the problem and checks the certificate, without Z3.</summary>
    /// <remarks>A model that is no game needs Z3, and stays undecided.</remarks>
    public static Outcome Solve(Problem problem) => Judge(problem, null, smt: null, default);

    /// <summary>Solves the problem, checks the certificate, and has Z3 prove the answer.</summary>
    public static Outcome Certify(
        Problem problem,
        ProofOptions? options = null,
        CancellationToken cancellation = default
    ) => JudgeInTime(problem, null, options ?? new ProofOptions(), cancellation);

    /// <summary>
    /// Judges an answer from elsewhere with the checker and Z3. Any optimal x is right. An answer's own certificate is
    /// the one checked; if it has none, the solver supplies the hints.
    /// </summary>
    /// <exception cref="ArgumentException">The answer does not have the shape that the problem asks for.</exception>
    public static Outcome Check(
        Problem problem,
        Answer answer,
        ProofOptions? options = null,
        CancellationToken cancellation = default
    ) => JudgeInTime(problem, answer, options ?? new ProofOptions(), cancellation);

    internal static Answer WithHints(Problem problem, Answer answer)
    {
        AnswerShape.Require(problem, answer);
        return new Answers(problem, null, default).WithHints(answer);
    }

    /// <summary>Runs the checker to its end, and the SMT solver unless <paramref name="smt"/> is null.</summary>
    internal static Outcome Judge(Problem problem, Answer? answer, ProofOptions? smt, CancellationToken cancellation)
    {
        using Deadline deadline = new(smt?.Timeout ?? Timeout.InfiniteTimeSpan, cancellation);
        Answers own = new(problem, smt, deadline.Token);
        return Stages(problem, answer ?? own.Own, own, smt, deadline)
            .Last()
            .Conclude(problem, smt, deadline.WhyStopped);
    }

    /// <summary>Judges the given answer, or else the solver's, as far as the time allows.</summary>
    internal static Outcome JudgeInTime(Problem problem, Answer? given, ProofOptions? smt, Deadline deadline)
    {
        if (given is not null)
            AnswerShape.Require(problem, given);
        Judgement latest = new(given ?? Answer.Unknown);
        deadline.TryRun(Work, Deadline.Grace);
        return Volatile.Read(ref latest).Conclude(problem, smt, deadline.WhyStopped);

        void Work()
        {
            Answers own = new(problem, smt, deadline.Token);
            Answer answer = given is null ? own.Own : own.WithHints(given);
            foreach (Judgement stage in Stages(problem, answer, own, smt, deadline))
                Volatile.Write(ref latest, stage);
        }
    }

    private static Outcome JudgeInTime(Problem problem, Answer? given, ProofOptions smt, CancellationToken cancellation)
    {
        using Deadline deadline = new(smt.Timeout, cancellation);
        return JudgeInTime(problem, given, smt, deadline);
    }

    private static IEnumerable<Judgement> Stages(
        Problem problem,
        Answer answer,
        Answers own,
        ProofOptions? smt,
        Deadline deadline
    )
    {
        Judgement judgement = new(answer)
        {
            WhyUnknown = deadline.Token.IsCancellationRequested ? null : own.WhyUnknown,
        };
        yield return judgement;
        if (answer.Status == AnswerStatus.Unknown)
            yield break;
        IReadOnlyList<Check> checks = CertificateChecker.Check(problem, answer);
        yield return judgement = judgement with { CheckerChecks = checks };
        if (!judgement.CheckerAccepts)
            yield return judgement = WithWitness();
        if (smt is null)
            yield break;
        yield return judgement = judgement with { SolverChecks = SmtVerifier.Verify(problem, answer, smt, deadline) };
        if (judgement.IsInDoubtBeyondChecker && !ReferenceEquals(answer, own.Own))
            yield return WithWitness();

        Judgement WithWitness() =>
            judgement with
            {
                Witness = Witnesses.Find(problem, answer, checks, () => IfProved(problem, own.Own, smt, deadline)),
            };
    }

    /// <summary>
    /// The answer, if the checker proves it, with the SMT solver's help where the checker has no rule.
    /// </summary>
    private static Answer? IfProved(Problem problem, Answer answer, ProofOptions? smt, Deadline deadline)
    {
        if (answer.Status == AnswerStatus.Unknown)
            return null;
        Judgement judgement = new(answer) { CheckerChecks = CertificateChecker.Check(problem, answer) };
        ProofOptions? needed = judgement.BeyondChecker is null ? null : smt;
        if (needed is not null)
            judgement = judgement with { SolverChecks = SmtVerifier.Verify(problem, answer, needed, deadline) };
        return judgement.Conclude(problem, needed, deadline.WhyStopped).Verdict == Verdict.Certified ? answer : null;
    }
}

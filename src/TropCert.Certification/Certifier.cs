using TropCert.Checker;
using TropCert.Solvers;
using TropCert.Verification;

namespace TropCert.Certification;

/// <summary>Solves problems and judges answers. Only <see cref="Verdict.Certified"/> means that an answer is proved.</summary>
public static class Certifier
{
    /// <summary>Solves the problem and checks the certificate, without Z3.</summary>
    public static Outcome Solve(Problem problem) => Judge(problem, Solver.Solve(problem), smt: null, default);

    /// <summary>Solves the problem, checks the certificate, and has Z3 prove the answer.</summary>
    public static Outcome Certify(Problem problem, ProofOptions? options = null, CancellationToken cancellation = default) =>
        Judge(problem, Solver.Solve(problem), options ?? new ProofOptions(), cancellation);

    /// <summary>
    /// Judges an answer from elsewhere with the checker and Z3. Any optimal x is right. An answer's own certificate is the
    /// one checked; if it has none, the solver supplies the hints.
    /// </summary>
    /// <exception cref="ArgumentException">The answer does not have the shape that the problem asks for.</exception>
    public static Outcome Check(Problem problem, Answer answer, ProofOptions? options = null, CancellationToken cancellation = default) =>
        Judge(problem, WithHints(problem, answer), options ?? new ProofOptions(), cancellation);

    internal static Answer WithHints(Problem problem, Answer answer)
    {
        AnswerShape.Require(problem, answer);
        if (answer.Certificate is not null)
            return answer;
        Answer reference = Solver.Solve(problem);
        return answer with { Certificate = answer.Generators is { } generators ? GeneratorMatching.Hints(generators, reference) : reference.Certificate };
    }

    /// <summary>Runs the checker, and the SMT solver unless <paramref name="smt"/> is null.</summary>
    internal static Outcome Judge(Problem problem, Answer answer, ProofOptions? smt, CancellationToken cancellation)
    {
        IReadOnlyList<Check> own = CertificateChecker.Check(problem, answer);
        List<Check> checks = [.. own, .. smt is null ? [] : SmtVerifier.Verify(problem, answer, smt, cancellation)];
        bool accepted = own.All(check => check.Result == CheckResult.Proved);
        Witness? witness = accepted ? null : Witnesses.Find(problem, answer, own);

        // If the two disagree, one of them is at fault and nothing is known.
        Verdict verdict = witness is not null ? Verdict.Refuted
            : !accepted ? Verdict.Rejected
            : checks.TrueForAll(check => check.Result == CheckResult.Proved) ? Verdict.Certified
            : Verdict.Undecided;
        return new Outcome(answer, verdict, checks) { Witness = witness, Encoding = smt is null ? null : ProofPlan.Choose(smt.Encoding, problem) };
    }
}

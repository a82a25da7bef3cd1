namespace TropCert.Verification;

/// <summary>Has Z3, or another SMT solver, prove an answer from the problem as stated.</summary>
public static class SmtVerifier
{
    /// <summary>
    /// Gives one check for each obligation. Time-outs, cancellation and solver failures leave checks undecided.
    /// </summary>
    /// <exception cref="ArgumentException">The answer does not have the shape that the problem asks for.</exception>
    public static IReadOnlyList<Check> Verify(
        Problem problem,
        Answer answer,
        ProofOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new ProofOptions();
        AnswerShape.Require(problem, answer);
        using Deadline deadline = new(options.Timeout, cancellation);
        IReadOnlyList<Check> checks = [];
        return deadline.TryRun(() => checks = Verify(problem, answer, options, deadline), Deadline.Grace)
            ? checks
            : Undecided(problem, answer, SmtSolver.For(options.SolverCommand), deadline.WhyStopped);
    }

    /// <summary>
    /// Writes the proof as a self-contained SMT-LIB script, in which every query must be unsatisfiable.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The answer has the wrong shape, or a guided proof has no usable certificate.
    /// </exception>
    public static void WriteScript(
        TextWriter writer,
        Problem problem,
        Answer answer,
        ProofEncoding encoding = ProofEncoding.Auto
    )
    {
        AnswerShape.Require(problem, answer);
        encoding = ProofPlan.Choose(encoding, problem);
        ScriptWriter script = new(writer, problem, answer, encoding);
        ProofPlan.Send(problem, answer, encoding, script);
        script.Finish();
    }

    internal static IReadOnlyList<Check> Verify(Problem problem, Answer answer, ProofOptions options, Deadline deadline)
    {
        AnswerShape.Require(problem, answer);
        SmtSolver solver = SmtSolver.For(options.SolverCommand);
        if (solver.Unavailable is { } reason)
            return Undecided(problem, answer, solver, reason);

        using QueryRunner runner = new(solver, Math.Max(1, options.Threads), options.Progress, deadline.Token);
        try
        {
            ProofPlan.Send(problem, answer, options.Encoding, runner);
        }
        catch (OperationCanceledException) when (deadline.Token.IsCancellationRequested)
        {
            // The obligations that were not completed stay undecided.
        }

        return runner.Finish(Obligations.Of(problem, answer), () => deadline.WhyStopped);
    }

    private static List<Check> Undecided(Problem problem, Answer answer, SmtSolver solver, string reason) =>
        Obligations.Of(problem, answer).ConvertAll(name => new Check(solver.Name, name, CheckResult.Undecided, reason));
}

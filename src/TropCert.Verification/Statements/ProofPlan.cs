namespace TropCert.Verification;

/// <summary>
/// Says which queries make up each obligation of an answer. There is a subclass for each kind of problem.
/// </summary>
internal abstract class ProofPlan(bool guided)
{
    // Direct proofs of equality constraints take seconds not far above this many numbers.
    private const int LargestDirectProblem = 300;

    protected bool IsGuided { get; } = guided;

    public static ProofEncoding Choose(ProofEncoding asked, Problem problem)
    {
        if (asked != ProofEncoding.Auto)
            return asked;
        return problem.Size <= LargestDirectProblem ? ProofEncoding.Direct : ProofEncoding.Guided;
    }

    /// <summary>Sends the queries. An obligation for which the hints are unusable is never completed.</summary>
    public static void Send(Problem problem, Answer answer, ProofEncoding encoding, IQuerySink sink)
    {
        bool guided = Choose(encoding, problem) == ProofEncoding.Guided;
        ProofPlan plan = problem.Match<ProofPlan>(
            location => new LocationPlan(location, answer, guided, sink),
            approximation => new ApproximationPlan(approximation, answer, guided, sink),
            equation => new ApproximationPlan(equation.Distance, answer, guided, sink) { IsEquation = true },
            fixedPoint => new FixedPointPlan(fixedPoint, answer, guided, sink),
            model => new ModelPlan(model, answer, guided, sink),
            cycleRatio => new CycleRatioPlan(cycleRatio, answer, guided, sink),
            eigen => new EigenPlan(eigen, answer, guided, sink)
        );
        foreach (string obligation in Obligations.Of(problem, answer))
        {
            if (plan.TrySend(obligation))
                sink.Complete(obligation);
        }
    }

    /// <summary>Returns true only once every query of the obligation has been sent.</summary>
    public abstract bool TrySend(string obligation);

    /// <summary>The plan concludes, and never the guide, so no guide can leave a goal out.</summary>
    /// <param name="proof">The premises and goals.</param>
    /// <param name="obligation">What is to be proved.</param>
    /// <param name="guide">Asks for its lemmas and returns their use; null if the hints are unusable.</param>
    protected bool TryConclude(Proof proof, string obligation, Func<Support?> guide)
    {
        if (!IsGuided)
        {
            proof.ConcludeDirectly(obligation);
            return true;
        }

        if (guide() is not { } support)
            return false;
        proof.Conclude(obligation, support);
        return true;
    }
}

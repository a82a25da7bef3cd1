namespace TropCert;

/// <summary>The judgement on an answer.</summary>
public enum Verdict
{
    /// <summary>Some obligation was neither proved nor disproved.</summary>
    Undecided,

    /// <summary>Every checker that was asked proved every obligation.</summary>
    Certified,

    /// <summary>The answer is wrong.</summary>
    Refuted,

    /// <summary>The certificate does not prove the answer.</summary>
    Rejected,
}

/// <summary>How the SMT solver is asked for a proof.</summary>
public enum ProofEncoding
{
    /// <summary>Direct for small problems, guided for the rest.</summary>
    Auto,

    /// <summary>The whole problem in one query for each obligation, with no hints.</summary>
    Direct,

    /// <summary>Many small queries, chosen by the certificate.</summary>
    Guided,
}

/// <summary>Evidence against an answer that a person can verify by hand.</summary>
/// <param name="Obligation">The obligation that is false.</param>
/// <param name="Message">The evidence in words and numbers.</param>
public sealed record Witness(string Obligation, string Message)
{
    /// <summary>A feasible point, or a solution, that contradicts the answer.</summary>
    public MaxPlusVector? Point { get; init; }

    /// <summary>The true objective at <see cref="Point"/>.</summary>
    public Rational? Objective { get; init; }
}

/// <summary>An answer, the checks made on it, and the verdict that follows from them.</summary>
public sealed class Outcome
{
    internal Outcome(Answer answer, Verdict verdict, IReadOnlyList<Check> checks) =>
        (Answer, Verdict, Checks) = (answer, verdict, checks);

    /// <summary>The answer that was judged.</summary>
    public Answer Answer { get; }

    /// <summary>The judgement.</summary>
    public Verdict Verdict { get; }

    /// <summary>One entry for each checker and obligation.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>Why the answer is wrong, if it was refuted.</summary>
    public Witness? Witness { get; internal init; }

    /// <summary>The encoding that the SMT solver was given; null if none was asked.</summary>
    public ProofEncoding? Encoding { get; internal init; }

    /// <summary>Whether the checker proved every obligation, whatever the SMT solver did.</summary>
    internal bool CheckerAccepts { get; init; }
}

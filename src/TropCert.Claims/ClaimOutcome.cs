namespace TropCert.Claims;

/// <summary>How an attempt to prove a claim ended.</summary>
public enum ClaimResult
{
    /// <summary>A time-out, "unknown", or no solver.</summary>
    Undecided,

    /// <summary>The claim holds at every size that was asked for. That says nothing of larger sizes.</summary>
    Proved,

    /// <summary>There is a counterexample.</summary>
    Refuted,

    /// <summary>The assumptions hold at no size tried.</summary>
    Vacuous,
}

/// <summary>The result for one claim.</summary>
public sealed class ClaimOutcome
{
    internal ClaimOutcome(ClaimResult result, int upTo) => (Result, UpTo) = (result, upTo);

    /// <summary>How the attempt ended.</summary>
    public ClaimResult Result { get; }

    /// <summary>There is no counterexample with every size at most this; 0 if no size was covered.</summary>
    public int UpTo { get; }

    /// <summary>A smallest counterexample, if the claim was refuted.</summary>
    public Counterexample? Counterexample { get; internal init; }

    /// <summary>Why the claim is undecided.</summary>
    public string? Reason { get; internal init; }
}

using TropCert.Verification;

namespace TropCert.Claims;

/// <summary>Proves a claim for all values, −∞ included, at every combination of sizes up to a bound.</summary>
public static class Prover
{
    /// <summary>Goes through the sizes from small to large. The options' time-out is for the whole claim.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="upTo"/> is not from 1 to 64.</exception>
    public static ClaimOutcome Prove(
        Claim claim,
        int upTo = 3,
        ProofOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(upTo, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(upTo, ClaimLimits.ClaimSize);
        options ??= new ProofOptions();
        using Deadline deadline = new(options.Timeout, cancellation);
        return new SizeSearch(claim, SmtSolver.For(options.SolverCommand), options, deadline).Run(upTo);
    }
}

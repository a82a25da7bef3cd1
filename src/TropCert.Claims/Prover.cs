using TropCert.Verification;

namespace TropCert.Claims;

/// <summary>
/// Proves a claim for all values, −∞ included: at each size up to a bound, and where it can, at all sizes.
/// </summary>
public static class Prover
{
    /// <summary>
    /// Goes through the sizes from small to large, and then makes a short attempt at all sizes, or at a mend. The
    /// options' time-out is for the whole claim.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="upTo"/> is not from 1 to 64.</exception>
    /// <exception cref="InputException">At some size an index, an exponent or a call has no meaning.</exception>
    public static ClaimOutcome Prove(
        Claim claim,
        int upTo = 3,
        ProofOptions? options = null,
        CancellationToken cancellation = default
    ) => new ProofSession(upTo, options ?? new ProofOptions()).Prove(claim, cancellation);

    /// <summary>As <see cref="Prove"/>, but the attempt at all sizes may take the whole time-out.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="upTo"/> is not from 1 to 64.</exception>
    /// <exception cref="InputException">At some size an index, an exponent or a call has no meaning.</exception>
    public static ClaimOutcome ProveForAllSizes(
        Claim claim,
        int upTo = 3,
        ProofOptions? options = null,
        CancellationToken cancellation = default
    ) => new ProofSession(upTo, options ?? new ProofOptions()) { Insists = true }.Prove(claim, cancellation);
}

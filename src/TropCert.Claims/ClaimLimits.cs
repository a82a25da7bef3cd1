namespace TropCert.Claims;

/// <summary>The limits on claims that docs/claims.md states.</summary>
internal static class ClaimLimits
{
    /// <summary>Rows or columns of a variable of a claim.</summary>
    public const int ClaimSize = 64;

    /// <summary>Arithmetic steps that may go into one query.</summary>
    public const int QuerySteps = 2_000_000;
}

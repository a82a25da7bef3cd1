namespace TropCert.Claims;

/// <summary>The limits on claims that docs/claims.md states.</summary>
internal static class ClaimLimits
{
    /// <summary>Rows or columns of a variable of a claim.</summary>
    public const int ClaimSize = NotationLimits.QuantifiedSize;

    /// <summary>Parts of an expression, once the names that depend on unknowns are written out.</summary>
    public const int WrittenOutParts = 100_000;

    /// <summary>Arithmetic steps that may go into one query.</summary>
    public const int QuerySteps = 2_000_000;
}

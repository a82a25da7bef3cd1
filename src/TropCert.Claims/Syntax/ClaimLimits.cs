namespace TropCert.Claims;

/// <summary>The limits that docs/claims.md states.</summary>
internal static class ClaimLimits
{
    public const int TextLength = 10_000_000;
    public const int Nesting = 100;
    public const int Names = 1_000;
    public const int Power = 1_000_000;

    /// <summary>Rows or columns of any value.</summary>
    public const int Size = 2_000;

    /// <summary>Rows or columns of a variable of a claim.</summary>
    public const int ClaimSize = 64;

    public const int SizeNames = 6;

    /// <summary>Arithmetic steps that may go into one query.</summary>
    public const int QuerySteps = 2_000_000;
}

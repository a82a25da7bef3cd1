namespace TropCert.Notation;

/// <summary>The limits on the notation that docs/claims.md states.</summary>
internal static class NotationLimits
{
    public const int TextLength = 10_000_000;
    public const int Nesting = 100;
    public const int Names = 1_000;
    public const int SizeNames = 6;
    public const int Power = 1_000_000;

    /// <summary>Rows or columns of any value.</summary>
    public const int Size = 2_000;
}

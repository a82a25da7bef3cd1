namespace TropCert;

/// <summary>The limits on numbers and problems that docs/formats.md states.</summary>
internal static class Limits
{
    public const int Digits = 20_000;
    public const int Exponent = 5_000;

    /// <summary>A fixed-point answer has up to n² entries.</summary>
    public const int FixedPointSize = 4_000;
}

namespace TropCert.Claims;

/// <summary>Some index of a size. Two symbols may stand for the same index.</summary>
/// <param name="number">Tells it from the others.</param>
/// <param name="size">The size that it runs over.</param>
/// <param name="generation">How many "for all" lie between it and the claim's own statements.</param>
internal sealed class IndexSymbol(int number, Size size, int generation)
{
    /// <summary>The one index of the size 1.</summary>
    public static IndexSymbol Only { get; } = new(0, Size.One, -1);

    public int Number => number;

    public Size Size => size;

    public int Generation => generation;

    // By number, so that a proof does not depend on where objects lie in memory.
    public override int GetHashCode() => number;

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override string ToString() => $"i{number}";
}

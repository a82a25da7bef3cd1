namespace TropCert.Claims;

/// <summary>A claim with sizes and exact values for its variables.</summary>
internal sealed class Instance(Claim claim, Dictionary<string, int> sizes, Dictionary<string, Grid<MaxPlus>> values)
{
    public Claim Claim => claim;

    public Dictionary<string, int> Sizes => sizes;

    public Dictionary<string, Grid<MaxPlus>> Values => values;

    public Interpreter<MaxPlus, bool> Exact => field ??= claim.Bind(new FastMeaning(), sizes, values);

    /// <summary>The finite entries of all the variables.</summary>
    public IEnumerable<Rational> Numbers =>
        from grid in values.Values
        from entry in grid.Entries
        where entry.IsFinite
        select entry.Value;

    public Expression? UnmetAssumption => claim.Assumptions.Find(assumption => !Exact.Holds(assumption));

    public bool Refutes => UnmetAssumption is null && !Exact.Holds(claim.Goal);

    public Instance With(string name, Grid<MaxPlus> value) => new(claim, sizes, new(values) { [name] = value });

    public bool HasOnlyIntegersUpTo(int magnitude) =>
        Numbers.All(value => value.IsInteger && Rational.Abs(value) <= magnitude);
}

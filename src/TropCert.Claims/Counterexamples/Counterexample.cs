namespace TropCert.Claims;

/// <summary>Values at which, by exact evaluation, a claim's assumptions hold and its show line does not.</summary>
public sealed class Counterexample
{
    internal Counterexample(Instance instance)
    {
        Claim claim = instance.Claim;
        Sizes = instance.Sizes;
        Variables = Named(claim.Variables.Select(variable => (variable.Name, instance.Exact.Names[variable.Name])));
        Definitions = Named(
            claim.Definitions.Select(definition => (definition.Name, instance.Exact.Names[definition.Name]))
        );
        Expression failed = claim.Goal.Conjuncts.First(part => !instance.Exact.Holds(part));
        Statement = failed.TextIn(claim.Source);
        Sides = Named(
            failed
                .Parts.Where(part => part.IsStatement)
                .SelectMany(part => part.Operands)
                .Where(side => !side.IsStatement)
                .Select(side => (side.TextIn(claim.Source), instance.Exact.Value(side)))
                .DistinctBy(side => side.Item1)
        );
    }

    /// <summary>The value of each size name.</summary>
    public IReadOnlyDictionary<string, int> Sizes { get; }

    /// <summary>The variables of the given line.</summary>
    public IReadOnlyDictionary<string, MaxPlusMatrix> Variables { get; }

    /// <summary>The values of the let lines.</summary>
    public IReadOnlyDictionary<string, MaxPlusMatrix> Definitions { get; }

    /// <summary>The part of the show line that is false.</summary>
    public string Statement { get; }

    /// <summary>The values that the false statement compares, by their text.</summary>
    public IReadOnlyDictionary<string, MaxPlusMatrix> Sides { get; }

    /// <summary>The counterexample in lines, with each value as a literal.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                .. Variables.Select(pair => $"given  {pair.Key} = {Calculator.Literal(pair.Value)}"),
                .. Definitions.Select(pair => $"let    {pair.Key} = {Calculator.Literal(pair.Value)}"),
                $"false  {Statement}",
                .. Sides.Select(pair => $"since  {pair.Key} is {Calculator.Literal(pair.Value)}"),
            ]
        );

    private static OrderedDictionary<string, MaxPlusMatrix> Named(
        IEnumerable<(string Name, Grid<MaxPlus> Value)> values
    ) => new(values.Select(pair => KeyValuePair.Create(pair.Name, ExactMeaning.ToMatrix(pair.Value))));
}

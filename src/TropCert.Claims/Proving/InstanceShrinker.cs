using System.Numerics;

namespace TropCert.Claims;

/// <summary>Moves a counterexample toward small sizes and small integers, by steps that keep it a counterexample.</summary>
internal static class InstanceShrinker
{
    private const int MostTrials = 20_000;

    public static Instance Shrink(Instance instance, CancellationToken cancellation)
    {
        int trials = 0;
        for (Instance? simpler = instance; simpler is not null;)
        {
            instance = simpler;
            (int, int, BigInteger) cost = Cost(instance);
            simpler = Candidates(instance).TakeWhile(_ => trials++ < MostTrials && !cancellation.IsCancellationRequested)
                .FirstOrDefault(candidate => Cost(candidate).CompareTo(cost) < 0 && candidate.Refutes);
        }

        return instance;
    }

    /// <summary>The total size, then the number of fractions, then the magnitudes, with −∞ between 0 and 1.</summary>
    public static (int Size, int Fractions, BigInteger Magnitude) Cost(Instance instance) => (
        instance.Sizes.Values.Sum(),
        Finite(instance).Count(value => !value.IsInteger),
        instance.Values.Values.SelectMany(grid => grid.Entries).Aggregate(BigInteger.Zero, (sum, entry) =>
            sum + (entry.IsFinite ? (3 * (Rational.Abs(entry.Value).Numerator + entry.Value.Denominator - 1)) + (entry.Value.Sign < 0 ? 1 : 0) : 1)));

    private static IEnumerable<Rational> Finite(Instance instance) => instance.Values.Values.SelectMany(grid => grid.Entries).Where(entry => entry.IsFinite).Select(entry => entry.Value);

    private static IEnumerable<Instance> Candidates(Instance instance)
    {
        foreach ((string name, int size) in instance.Sizes)
        {
            for (int index = 0; size > 1 && index < size; index++)
                yield return Without(instance, name, index);
        }

        BigInteger denominator = Finite(instance).Aggregate(BigInteger.One, (common, value) => common / BigInteger.GreatestCommonDivisor(common, value.Denominator) * value.Denominator);
        foreach (Func<Rational, Rational> change in (Func<Rational, Rational>[])[value => value * denominator, value => value.Sign, value => Truncated(value / 2)])
            yield return new Instance(instance.Claim, instance.Sizes, instance.Values.ToDictionary(pair => pair.Key, pair => pair.Value.Map(entry => entry.IsFinite ? change(entry.Value) : entry)));
        foreach ((string name, Grid<MaxPlus> grid) in instance.Values)
        {
            yield return instance.With(name, grid.Map(entry => entry * grid.Entries.Max().PseudoInverse()));
            foreach ((int index, MaxPlus entry) in grid.Entries.Index())
            {
                MaxPlus[] simpler = entry is { IsFinite: true, Value: var value } ? [0, MaxPlus.Zero, 1, -1, Truncated(value / 2), Truncated(value), value - value.Sign] : [0];
                foreach (MaxPlus other in simpler.Distinct().Where(other => other != entry))
                    yield return instance.With(name, new Grid<MaxPlus>(grid.Rows, grid.Columns, (i, j) => (i * grid.Columns) + j == index ? other : grid[i, j]));
            }
        }
    }

    private static Rational Truncated(Rational value) => value.Numerator / value.Denominator;

    private static Instance Without(Instance instance, string sizeName, int index)
    {
        Dictionary<string, int> sizes = new(instance.Sizes) { [sizeName] = instance.Sizes[sizeName] - 1 };
        return new Instance(instance.Claim, sizes, instance.Claim.Variables.ToDictionary(variable => variable.Name, variable => new Grid<MaxPlus>(
            variable.Shape.Rows.In(sizes),
            variable.Shape.Columns.In(sizes),
            (i, j) => instance.Values[variable.Name][Skipping(variable.Shape.Rows, i), Skipping(variable.Shape.Columns, j)])));

        int Skipping(Size size, int position) => size.Name == sizeName && position >= index ? position + 1 : position;
    }
}

using TropCert.Notation;

namespace TropCert.Formats;

/// <summary>The data that flags give to a model.</summary>
/// <param name="Values">By name.</param>
/// <param name="Spent">The names that have served to work out other values, and that the model need not use.</param>
/// <param name="Notes">How their files were understood.</param>
/// <param name="Warnings">The guesses in reading them.</param>
internal sealed record ModelData(
    IReadOnlyDictionary<string, MaxPlusMatrix> Values,
    IReadOnlySet<string> Spent,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> Warnings
)
{
    public static ModelData None { get; } = new(new Dictionary<string, MaxPlusMatrix>(), new HashSet<string>(), [], []);

    /// <summary>The model with these data, and with those of its own file.</summary>
    public ModelProblem Bind(SourceText source, Dictionary<string, MaxPlusMatrix> own)
    {
        foreach ((string name, MaxPlusMatrix value) in Values)
        {
            if (!own.TryAdd(name, value))
                throw new InputException($"{source.Name}: the file has data for \"{name}\" and --let gives them too");
        }

        return ModelBinder.Bind(source, own, Spent);
    }
}

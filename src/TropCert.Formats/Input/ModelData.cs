using TropCert.Notation;

namespace TropCert.Formats;

/// <summary>The data that flags give to a model.</summary>
internal sealed class ModelData
{
    public static ModelData None { get; } = new();

    public Dictionary<string, MaxPlusMatrix> Values { get; } = [];

    /// <summary>The values that came from files, with the names that those gave to rows and columns.</summary>
    public Dictionary<string, NamedMatrix> Files { get; } = [];

    /// <summary>The names that have served to work out other values, and that the model need not use.</summary>
    public HashSet<string> Spent { get; } = [];

    public IEnumerable<string> Notes =>
        Files.SelectMany(file => file.Value.Remarks.Notes.Select(note => $"{file.Key}: {note}"));

    public List<string> Warnings { get; } = [];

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

    /// <summary>
    /// The names that files give to the indices of each size. Lists that differ are matched by position.
    /// </summary>
    public Dictionary<string, string[]> IndexNames(ModelProblem model, Remarks remarks)
    {
        (Dictionary<string, string[]> names, Dictionary<string, string> namedBy) = ([], []);
        foreach ((string datum, NamedMatrix file) in Files)
        {
            string?[] sizes = model.SizeNames.GetValueOrDefault(datum, []);
            bool isRow = sizes.Length == 1 && file.Matrix is { Rows: 1, Columns: > 1 };
            string[]?[] lists = isRow ? [file.ColumnNames] : [file.RowNames, file.ColumnNames];
            foreach ((string? size, string[]? list) in sizes.Zip(lists))
            {
                if (size is null || list is null || NamedMatrix.OnlyCount(list))
                    continue;
                namedBy.TryAdd(size, datum);
                if (!names.TryAdd(size, list) && !names[size].SequenceEqual(list))
                    remarks.Guess(Mismatch(size, namedBy[size], names[size], datum, list), "the same names in both");
            }
        }

        return names;
    }

    private static string Mismatch(string size, string first, string[] firstNames, string second, string[] secondNames)
    {
        (string one, string other) = firstNames.Zip(secondNames).First(pair => pair.First != pair.Second);
        string clash = $"{first} has {Wording.Quote(one)} where {second} has {Wording.Quote(other)}";
        return $"along the size {size}, {clash}, and they are matched by position";
    }
}

using System.Collections.Immutable;
using TropCert.Formats;

namespace TropCert.Fuzzing;

/// <summary>The size of a drawn value along one side.</summary>
internal enum Side
{
    One,
    M,
    N,
}

/// <summary>A drawn expression or statement. Its pattern has {0}, {1} and so on for the parts.</summary>
/// <param name="Pattern">For a leaf, its name.</param>
/// <param name="Rows">The length of a column; null for a statement or a matrix.</param>
/// <param name="Parts">The phrases inside it.</param>
internal sealed record Phrase(string Pattern, Side? Rows, params Phrase[] Parts)
{
    public bool IsStatement { get; init; }

    public IEnumerable<Phrase> All => Parts.SelectMany(part => part.All).Prepend(this);

    /// <summary>This phrase with one step less: a part in its place, or a simpler part.</summary>
    public IEnumerable<Phrase> Simpler()
    {
        foreach (Phrase part in Parts.Where(part => part.Rows == Rows && part.IsStatement == IsStatement))
            yield return part;
        foreach ((int index, Phrase part) in Parts.Index())
        {
            foreach (Phrase simpler in part.Simpler())
            {
                yield return this with
                {
                    Parts = [.. Parts[..index], simpler, .. Parts[(index + 1)..]],
                };
            }
        }
    }

    public override string ToString() => string.Format(null, Pattern, [.. Parts.Select(Bracketed)]);

    private string Bracketed(Phrase part)
    {
        bool isBare =
            part.Parts.Length == 0
            || (IsStatement && !part.IsStatement)
            || Pattern.StartsWith("rho", StringComparison.Ordinal);
        bool isTerm = Pattern == "{0} + {1}";
        return isBare || isTerm ? $"{part}" : $"({part})";
    }
}

internal sealed record DrawnDatum(Side Rows, Side Columns, MaxPlus[][] Entries);

/// <summary>A model as phrases and tables, which can be cut and changed. Its unknowns are x, y and t.</summary>
internal sealed record ModelDraft(int M, int N, ImmutableSortedDictionary<string, DrawnDatum> Data)
{
    public Phrase? Objective { get; init; }

    public bool IsMaximum { get; init; }

    public Phrase[] Constraints { get; init; } = [];

    /// <summary>A phrase that the others know as w.</summary>
    public Phrase? Shared { get; init; }

    public IEnumerable<Phrase> Phrases
    {
        get
        {
            Phrase[] own = [.. Constraints.Append(Objective).OfType<Phrase>().SelectMany(phrase => phrase.All)];
            return Shared is { } shared && own.Any(phrase => phrase.Pattern == "w") ? [.. own, .. shared.All] : own;
        }
    }

    public Dictionary<string, DrawnDatum> UsedData
    {
        get
        {
            HashSet<string> names = [.. Phrases.Select(phrase => phrase.Pattern)];
            return Data.Where(datum => names.Contains(datum.Key)).ToDictionary();
        }
    }

    public IEnumerable<Rational> Numbers =>
        UsedData
            .Values.SelectMany(datum => MaxPlusMatrix.Dense(datum.Entries).FiniteEntries)
            .Select(entry => entry.Value);

    /// <exception cref="InputException">The phrases do not make a model.</exception>
    public ModelProblem Build()
    {
        Dictionary<string, DrawnDatum> data = UsedData;
        return ModelFormat.Parse(
            Text(data),
            data.ToDictionary(datum => datum.Key, datum => MaxPlusMatrix.Dense(datum.Value.Entries))
        );
    }

    public ModelDraft Map(Func<string, int, int, Rational, MaxPlus> change) =>
        WithData(
            (name, datum) =>
                [
                    .. datum.Entries.Select(
                        (row, i) =>
                            row.Select((entry, j) => entry.IsFinite ? change(name, i, j, entry.Value) : entry).ToArray()
                    ),
                ]
        );

    /// <summary>Only the given indices of the sizes m and n.</summary>
    public ModelDraft Select(int[] ofM, int[] ofN)
    {
        int[][] kept =
        [
            [0],
            ofM,
            ofN,
        ];
        return WithData(
            (_, datum) =>
                Array.ConvertAll(kept[(int)datum.Rows], i =>
                    Array.ConvertAll(kept[(int)datum.Columns], j => datum.Entries[i][j])
                )
        ) with
        {
            M = ofM.Length,
            N = ofN.Length,
        };
    }

    private ModelDraft WithData(Func<string, DrawnDatum, MaxPlus[][]> entries) =>
        this with
        {
            Data = UsedData.ToImmutableSortedDictionary(
                datum => datum.Key,
                datum => datum.Value with { Entries = entries(datum.Key, datum.Value) },
                StringComparer.Ordinal
            ),
        };

    private string Text(Dictionary<string, DrawnDatum> data)
    {
        HashSet<string> names = [.. Phrases.Select(phrase => phrase.Pattern)];
        (string Name, Side Rows)[] unknowns = [("x", Side.N), ("y", Side.M), ("t", Side.One)];
        string[] found =
        [
            .. unknowns
                .Where(each => names.Contains(each.Name))
                .Select(each => $"{each.Name}: {Type(each.Rows, Side.One)}"),
        ];
        List<string> lines = [];
        if (data.Count > 0)
        {
            lines.Add(
                $"given {string.Join(", ", data.Select(each => $"{each.Key}: {Type(each.Value.Rows, each.Value.Columns)}"))}"
            );
        }

        lines.Add($"find {string.Join(", ", found.DefaultIfEmpty("t: scalar"))}");
        if (names.Contains("w"))
            lines.Add($"let w = {Shared}");
        if (Objective is not null)
            lines.Add($"{(IsMaximum ? "maximize" : "minimize")} {Objective}");
        if (Constraints.Length > 0)
            lines.Add($"subject to {string.Join<Phrase>(", ", Constraints)}");
        return string.Join('\n', lines);

        string Type(Side rows, Side columns) =>
            columns != Side.One ? $"matrix({SizeName(rows)}, {SizeName(columns)})"
            : rows != Side.One ? $"vector({SizeName(rows)})"
            : "scalar";

        // A size that no data fix is written as its number.
        string SizeName(Side side)
        {
            bool isFixed = data.Values.Any(datum => datum.Rows == side || datum.Columns == side);
            (string name, int number) = side == Side.M ? ("m", M) : ("n", N);
            return isFixed ? name : $"{number}";
        }
    }
}

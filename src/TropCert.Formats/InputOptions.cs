namespace TropCert.Formats;

/// <summary>What the command line says about the input. Null leaves a choice to the file.</summary>
internal sealed record InputOptions
{
    public IReadOnlyList<string>? Columns { get; init; }

    public string? AddendColumn { get; init; }

    public string? WeightColumn { get; init; }

    public string? RadiusColumn { get; init; }

    public string? LabelColumn { get; init; }

    /// <summary>The character between cells; a space stands for any white space.</summary>
    public char? Separator { get; init; }

    public char? DecimalMark { get; init; }

    public bool? HasHeader { get; init; }

    public string? Sheet { get; init; }

    /// <summary>A matrix file or a bracket literal, and how Ax relates to x.</summary>
    public (ConstraintType Type, string Source)? Constraint { get; init; }

    public IReadOnlyList<Rational?>? Lower { get; init; }

    public IReadOnlyList<Rational?>? Upper { get; init; }

    public Metric? Metric { get; init; }

    /// <summary>Told about lines that were skipped.</summary>
    public Action<string>? Warn { get; init; }

    public bool NamesColumns => (Columns ?? (object?)(AddendColumn ?? WeightColumn ?? RadiusColumn ?? LabelColumn)) is not null;

    public bool ChangesProblem => Constraint is not null || Lower is not null || Upper is not null || Metric is not null;
}

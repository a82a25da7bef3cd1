using System.Text;

namespace TropCert.Formats;

/// <summary>What the command line says about the input. Null leaves a choice to the file.</summary>
internal sealed record InputOptions
{
    /// <summary>The kind of problem that the file states.</summary>
    public Kind? Kind { get; init; }

    public RatioSense? Sense { get; init; }

    /// <summary>How Ax relates to x in a fixed-point problem whose file holds only A.</summary>
    public ConstraintType? FixedPointType { get; init; }

    public IReadOnlyList<string>? Columns { get; init; }

    public string? AddendColumn { get; init; }

    public string? WeightColumn { get; init; }

    public string? RadiusColumn { get; init; }

    public string? LabelColumn { get; init; }

    /// <summary>The character between cells; a space stands for any white space.</summary>
    public char? Separator { get; init; }

    public char? DecimalMark { get; init; }

    public bool? HasHeader { get; init; }

    public bool? HasRowNames { get; init; }

    /// <summary>Whether a row that starts with a comment mark is a comment, where it could be data.</summary>
    public bool? HasComments { get; init; }

    public bool SkipIncomplete { get; init; }

    public Encoding? Charset { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Whether a workbook's hidden rows and columns count.</summary>
    public bool? UseHidden { get; init; }

    /// <summary>The value of an entry that a sparse matrix leaves out.</summary>
    public MaxPlus? Absent { get; init; }

    /// <summary>The variable or sheet that holds a matrix.</summary>
    public string? MatrixName { get; init; }

    /// <summary>The name that the matrix is to have, which picks the variable of that name among several.</summary>
    public string? LetName { get; init; }

    /// <summary>
    /// The size that a constraint's matrix must have, which shows whether it has a header or row names.
    /// </summary>
    public int? MatrixSize { get; init; }

    /// <summary>Whether a guess that could change the answer is an error.</summary>
    public bool Strict { get; init; }

    /// <summary>A matrix file or a literal, and how Ax relates to x.</summary>
    public (ConstraintType Type, string Source)? Constraint { get; init; }

    public IReadOnlyList<Rational?>? Lower { get; init; }

    public IReadOnlyList<Rational?>? Upper { get; init; }

    public Metric? Metric { get; init; }

    /// <summary>The data that --let gives. They are read when the first problem is.</summary>
    public Lazy<ModelData>? Lets { get; init; }

    /// <summary>Told about each guess that could change the answer.</summary>
    public Action<string>? Warn { get; init; }

    public bool NamesColumns =>
        (Columns ?? (object?)(AddendColumn ?? WeightColumn ?? RadiusColumn ?? LabelColumn)) is not null;

    public bool ChangesProblem =>
        Constraint is not null || Lower is not null || Upper is not null || Metric is not null;
}

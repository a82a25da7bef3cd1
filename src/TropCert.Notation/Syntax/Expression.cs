namespace TropCert.Notation;

internal enum Operation
{
    Number,
    Name,
    Literal,
    Identity,
    Sum,
    Product,
    Power,
    PseudoInverse,
    Transpose,
    Star,
    Sqrt,
    Cross,
    Plus,
    Trace,
    BigTrace,
    Radius,
    Distance,
    Regular,
    ColumnRegular,
    Irreducible,
    Equal,
    NotEqual,
    AtMost,
    AtLeast,
    Less,
    Greater,
    Not,
    And,
    Or,
    Implies,
    Iff,
}

internal static class Operations
{
    public static readonly Dictionary<string, Operation> Functions = new()
    {
        ["sqrt"] = Operation.Sqrt,
        ["cross"] = Operation.Cross,
        ["plus"] = Operation.Plus,
        ["I"] = Operation.Identity,
        ["tr"] = Operation.Trace,
        ["Tr"] = Operation.BigTrace,
        ["radius"] = Operation.Radius,
        ["rho"] = Operation.Distance,
        ["regular"] = Operation.Regular,
        ["colregular"] = Operation.ColumnRegular,
        ["irreducible"] = Operation.Irreducible,
    };

    public static readonly Dictionary<string, Operation> Comparisons = new()
    {
        ["="] = Operation.Equal,
        ["!="] = Operation.NotEqual,
        ["<="] = Operation.AtMost,
        [">="] = Operation.AtLeast,
        ["<"] = Operation.Less,
        [">"] = Operation.Greater,
    };
}

/// <summary>A number of rows or columns: a name, or else a number.</summary>
internal readonly record struct Size(string? Name, int Number)
{
    public static Size One => new(null, 1);

    public int In(IReadOnlyDictionary<string, int> sizes) => Name is null ? Number : sizes[Name];

    public override string ToString() => Name ?? $"{Number}";
}

internal readonly record struct Shape(Size Rows, Size Columns)
{
    public static Shape Scalar => new(Size.One, Size.One);

    public override string ToString() => this == Scalar ? "a scalar" : $"{Rows}×{Columns}";
}

/// <summary>A value or a statement, from offset Start to offset End of its text.</summary>
internal sealed record Expression(Operation Operation, Expression[] Operands, int Start, int End)
{
    /// <summary>A number's value, or a power's exponent.</summary>
    public MaxPlus Value { get; init; }

    public string Name { get; init; } = "";

    /// <summary>The size of I(n), or the width of a literal.</summary>
    public Size Size { get; init; }

    public int Depth { get; } = 1 + Operands.Select(operand => operand.Depth).DefaultIfEmpty().Max();

    public bool IsStatement => Operation >= Operation.Regular;

    public bool IsComparison => Operation is >= Operation.Equal and <= Operation.Greater;

    /// <summary>The statements that "and" joins, or this one alone.</summary>
    public IEnumerable<Expression> Conjuncts =>
        Operation == Operation.And ? Operands.SelectMany(operand => operand.Conjuncts) : [this];

    /// <summary>This expression and every one inside it.</summary>
    public IEnumerable<Expression> Parts => Operands.SelectMany(operand => operand.Parts).Prepend(this);

    public string TextIn(SourceText source) =>
        Wording.Printable(
            string.Join(' ', source.Text[Start..End].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        );

    /// <summary>The start of that text, at a cost that does not grow with the expression.</summary>
    public string ShortTextIn(SourceText source) =>
        Wording.Shortened((this with { End = Math.Min(End, Start + 400) }).TextIn(source));
}

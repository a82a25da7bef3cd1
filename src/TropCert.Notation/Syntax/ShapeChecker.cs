namespace TropCert.Notation;

/// <summary>Checks names and shapes from the size names alone, before anything runs.</summary>
internal sealed class ShapeChecker(SourceText source)
{
    private readonly Dictionary<string, Shape> _shapes = [];
    private readonly HashSet<string> _sizes = [];

    public void Declare(string name, Shape shape, int offset)
    {
        if (!_shapes.TryAdd(name, shape))
            throw source.Error(offset, $"{Wording.Quote(name)} is already defined");
        _sizes.UnionWith(new[] { shape.Rows.Name, shape.Columns.Name }.OfType<string>());
        if (_shapes.Count > NotationLimits.Names || _sizes.Count > NotationLimits.SizeNames)
        {
            throw source.Error(
                offset,
                $"this is past the limit of {NotationLimits.Names} names and {NotationLimits.SizeNames} size names"
            );
        }
    }

    public void CheckStatement(Expression statement)
    {
        if (!statement.IsStatement)
        {
            throw source.Error(
                statement.Start,
                $"{Described(statement, OfValue(statement))}, but a statement is needed here, such as a comparison"
            );
        }

        Expression[] operands = statement.Operands;
        if (statement.Operation >= Operation.Not)
            Array.ForEach(operands, CheckStatement);
        else if (statement.Operation is Operation.Less or Operation.Greater)
            Array.ForEach(operands, operand => Scalar(operand, "< and > are for scalars"));
        else if (statement.Operation == Operation.Irreducible)
            Square(operands[0]);
        else
            Alike(operands, "cannot compare");
    }

    public Shape OfValue(Expression value)
    {
        Expression[] operands = value.Operands;
        return value.Operation switch
        {
            Operation.Number => Shape.Scalar,
            Operation.Name => _shapes.TryGetValue(value.Name, out Shape shape) ? shape : throw Unknown(value),
            Operation.Literal => new Shape(
                new Size(
                    null,
                    operands.Select(entry => Scalar(entry, "a literal's entries are scalars")).ToList().Count
                        / value.Size.Number
                ),
                value.Size
            ),
            Operation.Identity => value.Size.Name is not { } name || _sizes.Contains(name)
                ? new Shape(value.Size, value.Size)
                : throw source.Error(
                    value.Start,
                    $"unknown size {Wording.Quote(name)}; a size is a number, or a name from the given line"
                ),
            Operation.Sum => Alike(operands, "cannot add"),
            Operation.Product => Product(operands),
            Operation.Power when value.Value.Value is { IsInteger: true, Sign: >= 0 } => Square(operands[0]),
            Operation.Power or Operation.Sqrt => Scalar(
                operands[0],
                "negative and fractional powers are for scalars; the pseudo-inverse is x^-"
            ),
            Operation.PseudoInverse or Operation.Transpose => OfValue(operands[0]) is var (rows, columns)
                ? new Shape(columns, rows)
                : default,
            Operation.Star or Operation.Cross or Operation.Plus => Square(operands[0]),
            Operation.Trace or Operation.BigTrace or Operation.Radius => Square(operands[0]) with
            {
                Rows = Size.One,
                Columns = Size.One,
            },
            Operation.Distance => Alike(operands, "rho cannot compare") is var both && both.Columns == Size.One
                ? Shape.Scalar
                : throw source.Error(value.Start, $"{Described(operands[0], both)}, but rho takes two column vectors"),
            _ => throw source.Error(value.Start, "this is a statement, but a value is needed here"),
        };
    }

    private string Described(Expression value, Shape shape) => $"{Wording.Quote(value.TextIn(source))} is {shape}";

    private Shape Scalar(Expression value, string rule) =>
        OfValue(value) is var shape && shape == Shape.Scalar
            ? shape
            : throw source.Error(value.Start, $"{Described(value, shape)}, but {rule}");

    private Shape Square(Expression value) =>
        OfValue(value) is var shape && shape.Rows == shape.Columns
            ? shape
            : throw source.Error(value.Start, $"{Described(value, shape)}, but must be square");

    private Shape Alike(Expression[] operands, string failure)
    {
        Shape first = OfValue(operands[0]);
        foreach (Expression operand in operands[1..])
        {
            if (OfValue(operand) is var shape && shape != first)
            {
                throw source.Error(
                    operand.Start,
                    $"{failure}: {Described(operands[0], first)} and {Described(operand, shape)}"
                );
            }
        }

        return first;
    }

    private Shape Product(Expression[] factors)
    {
        Shape left = OfValue(factors[0]);
        for (int index = 1; index < factors.Length; index++)
        {
            Shape right = OfValue(factors[index]);
            left =
                left == Shape.Scalar ? right
                : right == Shape.Scalar ? left
                : left.Columns == right.Rows ? new Shape(left.Rows, right.Columns)
                : throw source.Error(
                    factors[index].Start,
                    $"cannot multiply: {Described(factors[0] with { End = factors[index - 1].End }, left)} and {Described(factors[index], right)}"
                );
        }

        return left;
    }

    private InputException Unknown(Expression name) =>
        source.Error(
            name.Start,
            $"unknown name {Wording.Quote(name.Name)}; "
                + (
                    _sizes.Contains(name.Name) ? "it is a size, not a value"
                    : name.Name.ToUpperInvariant() is "INF" or "INFINITY"
                        ? "there is no +∞, and the tropical zero is -inf"
                    : name.Name.Length == 1 ? "it needs a given or let line before this, or in eval a --let"
                    : $"did you mean \"{Factors(name.Name) ?? Wording.Nearest(name.Name, [.. _shapes.Keys, .. Operations.Functions.Keys.Where(function => function != "I"), "zero", "one"])}\"?"
                )
        );

    /// <summary>The word as known names with spaces between them, as in "A x" for "Ax".</summary>
    private string? Factors(string word)
    {
        const int LongestWord = 40;
        string?[] spaced = new string?[Math.Min(word.Length, LongestWord) + 1];
        spaced[0] = "";
        for (int end = 1; end < spaced.Length; end++)
        {
            spaced[end] = Enumerable
                .Range(0, end)
                .Where(start => spaced[start] is not null && _shapes.ContainsKey(word[start..end]))
                .Select(start => $"{spaced[start]} {word[start..end]}")
                .FirstOrDefault();
        }

        return word.Length <= LongestWord ? spaced[^1]?.TrimStart() : null;
    }
}

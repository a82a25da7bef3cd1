using TropCert.Solvers;

namespace TropCert.Claims;

/// <summary>The result of an expression: a value, or the truth of a statement.</summary>
public sealed class Calculation
{
    internal Calculation(MaxPlusMatrix? value, bool? truth, IReadOnlyList<string> warnings) =>
        (Value, Truth, Warnings) = (value, truth, warnings);

    /// <summary>The value, 1×1 for a scalar; null for a statement.</summary>
    public MaxPlusMatrix? Value { get; }

    /// <summary>Whether the statement holds; null for a value.</summary>
    public bool? Truth { get; }

    /// <summary>Places that may not say what was meant, and an entry if A* was taken where Tr(A) &gt; 0.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The warnings about the text itself.</summary>
    internal IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>The names that the text uses.</summary>
    internal IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>The result as a literal that can be evaluated again.</summary>
    public override string ToString() => Value is null ? (Truth == true ? "true" : "false") : Calculator.Literal(Value);
}

/// <summary>Evaluates expressions of the claims language exactly.</summary>
public static class Calculator
{
    /// <summary>Evaluates an expression over the named values.</summary>
    /// <exception cref="InputException">The text is not a well-shaped expression, or is past a limit.</exception>
    public static Calculation Evaluate(string expression, IReadOnlyDictionary<string, MaxPlusMatrix>? values = null) =>
        Evaluate(new SourceText("expression", expression), values ?? new Dictionary<string, MaxPlusMatrix>());

    internal static Calculation Evaluate(SourceText source, IReadOnlyDictionary<string, MaxPlusMatrix> values)
    {
        ExpressionParser parser = new(source);
        Expression written = Checked(parser, source, values);
        Expression expression = WithRadii(written, values);
        FastMeaning meaning = new();
        Interpreter<MaxPlus, bool> interpreter = new(meaning, new Dictionary<string, int>());
        foreach (string name in NamesIn(expression))
            interpreter.Names[name] = ExactMeaning.ToGrid(values[name]);
        bool? truth = expression.IsStatement ? interpreter.Holds(expression) : null;
        MaxPlusMatrix? matrix = expression.IsStatement ? null : ExactMeaning.ToMatrix(interpreter.Value(expression));
        string[] divergence = meaning.StarDiverged
            ? ["Tr(A) > 0, so the infinite series for A^* diverges; the value is the finite sum I + A + … + A^(n-1)"]
            : [];
        return new Calculation(matrix, truth, [.. parser.Warnings, .. divergence])
        {
            Doubts = parser.Warnings,
            Names = [.. NamesIn(written)],
        };
    }

    /// <exception cref="InputException">The text is not a well-shaped expression.</exception>
    internal static void CheckShapes(string text, IReadOnlyDictionary<string, MaxPlusMatrix> values)
    {
        SourceText source = new("expression", text);
        Checked(new ExpressionParser(source), source, values);
    }

    internal static string Literal(MaxPlusMatrix value) =>
        value is { Rows: 1, Columns: 1 } ? $"{value[0, 0]}" : $"{value}";

    /// <summary>Whether the text can name a value.</summary>
    internal static bool IsName(string text)
    {
        try
        {
            return new Lexer(new SourceText("name", text)).Next() is { Kind: TokenKind.Name } token
                && token.Text == text;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static IEnumerable<string> NamesIn(Expression expression) =>
        expression.Parts.Where(part => part.Operation == Operation.Name).Select(part => part.Name).Distinct();

    private static bool IsRadiusOfName(Expression part) =>
        part is { Operation: Operation.Radius, Operands: [{ Operation: Operation.Name }] };

    /// <summary>
    /// The names whose values are spelled out in full. The solver takes a radius from a sparse matrix as it is.
    /// </summary>
    private static IEnumerable<string> DenseNamesIn(Expression part) =>
        part.Operation == Operation.Name ? [part.Name]
        : IsRadiusOfName(part) ? []
        : part.Operands.SelectMany(DenseNamesIn);

    private static Expression WithRadii(Expression part, IReadOnlyDictionary<string, MaxPlusMatrix> values) =>
        IsRadiusOfName(part)
            ? new Expression(Operation.Number, [], part.Start, part.End)
            {
                Value = values[part.Operands[0].Name].Radius(),
            }
            : part with
            {
                Operands = Array.ConvertAll(part.Operands, operand => WithRadii(operand, values)),
            };

    private static Expression Checked(
        ExpressionParser parser,
        SourceText source,
        IReadOnlyDictionary<string, MaxPlusMatrix> values
    )
    {
        parser.Declared.UnionWith(values.Keys);
        Expression expression = parser.Whole();
        ShapeChecker shapes = new(source);
        HashSet<string> used = [.. DenseNamesIn(expression)];
        foreach ((string name, MaxPlusMatrix value) in values)
        {
            // A model's other data may be larger, so the limit is for the values that take part.
            bool isOutside =
                Math.Max(value.Rows, value.Columns) > NotationLimits.Size || Math.Min(value.Rows, value.Columns) == 0;
            if (isOutside && used.Contains(name))
            {
                throw new InputException(
                    $"{Wording.Quote(name)} is {value.Rows}×{value.Columns}, "
                        + $"outside the limits of 1 to {NotationLimits.Size} rows and columns"
                );
            }

            shapes.Declare(name, new Shape(new Size(null, value.Rows), new Size(null, value.Columns)), 0);
        }

        if (expression.IsStatement)
            shapes.CheckStatement(expression);
        else
            shapes.OfValue(expression);
        return expression;
    }
}

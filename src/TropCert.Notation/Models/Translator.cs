namespace TropCert.Notation;

/// <summary>Spells out a well-shaped expression in the operations of <see cref="ValueKind"/>.</summary>
internal sealed class Translator(
    SourceText source,
    IReadOnlyDictionary<string, ModelValue> names,
    IReadOnlyDictionary<string, int> sizes
)
{
    private readonly ValueBuilder _build = new(source);

    // The middle of a <= b <= c stands in two comparisons, and is one value.
    private readonly Dictionary<Expression, ModelValue> _done = new(ReferenceEqualityComparer.Instance);

    public ValueBuilder Builder => _build;

    public static ModelValue Named(string name, MaxPlusMatrix data) =>
        ValueBuilder.Constant(data, name) with
        {
            Datum = (name, false),
        };

    public ModelValue Renamed(ModelValue value, string name) =>
        value.Constant is { } data ? Named(name, data) : _build.Labelled(value, name);

    public ModelValue ValueOf(Expression expression)
    {
        if (_done.TryGetValue(expression, out ModelValue? known))
            return known;
        if (expression.Operation == Operation.Literal && expression.Operands.All(IsNumber))
            return _done[expression] = Table(expression);
        ModelValue[] operands = Array.ConvertAll(expression.Operands, ValueOf);
        _build.Offset = expression.Start;
        ModelValue value = Translate(expression, operands);
        bool isFunction = Operations.Functions.ContainsValue(expression.Operation);
        if (isFunction || expression.Operation is Operation.Star or Operation.Power or Operation.Literal)
            value = _build.Labelled(value, expression.ShortTextIn(source));
        return _done[expression] = value;
    }

    private ModelValue Translate(Expression expression, ModelValue[] operands) =>
        expression.Operation switch
        {
            Operation.Number => ValueBuilder.Scalar(expression.Value, expression.Name),
            Operation.Name => names[expression.Name],
            Operation.Literal => _build.Literal(operands, expression.Size.Number),
            Operation.Identity => Identity(SizeOf(expression)),
            Operation.Sum => _build.Sum(operands),
            Operation.Product => Product(operands),
            Operation.Power when operands[0].IsScalar => _build.ScalarPower(operands[0], expression.Value.Value),
            Operation.Power => Power(operands[0], (int)expression.Value.Value.Numerator),
            Operation.Sqrt => _build.ScalarPower(operands[0], new Rational(1, 2)),
            Operation.PseudoInverse => _build.Turned(operands[0], isInverse: true),
            Operation.Transpose => _build.Turned(operands[0], isInverse: false),
            Operation.Star => Star(operands[0]),
            Operation.Cross => Cross(operands[0]),
            Operation.Plus => Plus(Small(expression, operands[0]), expression),
            Operation.Trace => _build.Trace(operands[0]),
            Operation.BigTrace => _build.Trace(Cross(operands[0])),
            Operation.Radius => Radius(Small(expression, operands[0])),
            Operation.Distance => _build.Sum(Gap(operands[0], operands[1]), Gap(operands[1], operands[0])),
            _ => throw new ArgumentOutOfRangeException(nameof(expression)),
        };

    private static bool IsNumber(Expression expression) => expression.Operation == Operation.Number;

    // A long literal would be slow to build from a value for each number.
    private ModelValue Table(Expression literal)
    {
        (Expression[] entries, int width) = (literal.Operands, literal.Size.Number);
        MaxPlusMatrix matrix = MaxPlusMatrix.Generate(entries.Length / width, width, (i, j) =>
            entries[(i * width) + j].Value
        );
        return ValueBuilder.Constant(matrix, literal.ShortTextIn(source));
    }

    private static ModelValue Identity(int size) => ValueBuilder.Constant(MaxPlusMatrix.Identity(size), "I");

    private int SizeOf(Expression identity) =>
        identity.Size.Name is { } name && !sizes.ContainsKey(name)
            ? throw source.Error(identity.Start, $"no data have fixed the size {name}")
            : identity.Size.In(sizes);

    /// <summary>
    /// Scalars commute with everything, and the other factors form chains, each of which ends where it becomes a
    /// scalar.
    /// </summary>
    private ModelValue Product(ModelValue[] factors)
    {
        (List<ModelValue> parts, List<ModelValue> chain) = ([], []);
        foreach (ModelValue factor in factors)
        {
            (factor.IsScalar ? parts : chain).Add(factor);
            if (chain is [{ Rows: 1 }, .., { Columns: 1 }])
            {
                parts.Add(Chain(chain));
                chain.Clear();
            }
        }

        if (chain.Count > 0)
            parts.Add(Chain(chain));
        return parts.Aggregate(_build.Product);
    }

    // Starting from a vector, no product of two matrices is ever formed.
    private ModelValue Chain(List<ModelValue> chain) =>
        chain[^1].Columns == 1
            ? Enumerable.Reverse(chain).Aggregate((right, left) => _build.Product(left, right))
            : chain.Aggregate(_build.Product);

    private ModelValue Power(ModelValue square, int exponent)
    {
        if (exponent <= 1)
            return exponent == 0 ? Identity(square.Rows) : square;
        ModelValue half = Power(square, exponent / 2);
        ModelValue even = _build.Product(half, half);
        return exponent % 2 == 0 ? even : _build.Product(square, even);
    }

    // I ⊕ A ⊕ … ⊕ Aⁿ⁻¹ = (I ⊕ A)ⁿ⁻¹.
    private ModelValue Star(ModelValue square) => Power(_build.Sum(Identity(square.Rows), square), square.Rows - 1);

    private ModelValue Cross(ModelValue square) => _build.Product(square, Star(square));

    private ModelValue Gap(ModelValue x, ModelValue y) => _build.Product(_build.Turned(y, isInverse: true), x);

    private ModelValue Radius(ModelValue square)
    {
        List<ModelValue> means = [];
        ModelValue power = square;
        for (int k = 1; k <= square.Rows; k++)
        {
            power = k == 1 ? square : _build.Product(square, power);
            means.Add(_build.ScalarPower(_build.Trace(power), new Rational(1, k)));
        }

        return _build.Sum([.. means]);
    }

    private ModelValue Plus(ModelValue square, Expression call) =>
        square.Constant is { } matrix
            ? ValueBuilder.Constant(ExactMeaning.ToMatrix(new ExactMeaning().Plus(ExactMeaning.ToGrid(matrix))), "")
            : throw source.Error(call.Start, "in a model, plus takes data only, and no unknowns");

    private ModelValue Small(Expression call, ModelValue square) =>
        square.Rows <= NotationLimits.SlowFunctionSize
            ? square
            : throw source.Error(
                call.Start,
                $"in a model, this function is limited to {NotationLimits.SlowFunctionSize} rows; use --let for more"
            );
}

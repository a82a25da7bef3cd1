namespace TropCert.Notation;

internal sealed record ModelDefinition(Token Name, Expression Value);

/// <summary>A model as it was written, before its names mean anything.</summary>
internal sealed class ModelSyntax
{
    public List<Declaration> Givens { get; } = [];

    public List<Declaration> Unknowns { get; } = [];

    public List<ModelDefinition> Definitions { get; } = [];

    public Expression? Objective { get; set; }

    public bool IsMaximum { get; set; }

    public List<Expression> Constraints { get; } = [];

    public List<string> Warnings { get; } = [];
}

/// <summary>Parses the lines of a model, which may come in any order.</summary>
internal sealed class ModelParser(SourceText source) : DeclarationParser(source, _keywords)
{
    private static readonly string[] _keywords = ["find", "minimize", "minimise", "maximize", "maximise", "subject"];

    private readonly ModelSyntax _model = new();

    // The factors that start a line, with no sign before them.
    private readonly List<int> _runOns = [];

    public static ModelSyntax Parse(SourceText source, IEnumerable<string> dataNames)
    {
        ModelParser first = new(source);
        first.Declared.UnionWith(dataNames);
        ModelSyntax model = first.Lines();
        if (!first.Declared.Overlaps(["ε", "ϵ"]))
            return model;

        // ε names a value here, and its declaration may come after its use.
        ModelParser second = new(source);
        second.Declared.UnionWith(first.Declared);
        return second.Lines();
    }

    private ModelSyntax Lines()
    {
        while (Current.Kind != TokenKind.End)
        {
            Line();
            if (_model.Givens.Count + _model.Unknowns.Count + _model.Definitions.Count > NotationLimits.Names)
                throw Source.Error(Current.Start, $"this is past the limit of {NotationLimits.Names} names");
        }

        if (_model.Unknowns.Count == 0)
            throw Source.Error(0, "a model needs its unknowns, as in: find x: vector(n)");
        if (_model is { Objective: null, Constraints: [] })
            throw Expected("\"minimize\", \"maximize\" or \"subject to\"");
        _model.Warnings.AddRange(Warnings);
        return _model;
    }

    private void Line()
    {
        if (Accept("given"))
            _model.Givens.AddRange(Declarations(NotationLimits.ModelSize));
        else if (Accept("find"))
            _model.Unknowns.AddRange(Declarations(NotationLimits.ModelSize));
        else if (Accept("let"))
            Definitions();
        else if (Accept("subject"))
            Constraints();
        else if (Current is { Kind: TokenKind.Symbol, Text: "minimize" or "minimise" or "maximize" or "maximise" })
            Objective();
        else
            throw Expected("\"given\", \"find\", \"let\", \"minimize\", \"maximize\" or \"subject to\"");
    }

    private void Definitions()
    {
        do
        {
            Token name = NewName();
            Expect("=");
            _model.Definitions.Add(new ModelDefinition(name, Any()));
            Declared.Add(name.Text);
        } while (Accept(","));
    }

    private void Objective()
    {
        if (_model.Objective is not null)
            throw Source.Error(Current.Start, "a model has one objective; join two with + to take the greater");
        _model.IsMaximum = Advance().Text.StartsWith("max", StringComparison.Ordinal);
        _model.Objective = Any();
    }

    private void Constraints()
    {
        if (Current is not { Kind: TokenKind.Name, Text: "to" })
            throw Expected("\"to\"");
        Advance();
        do
        {
            _runOns.Clear();
            _model.Constraints.Add(Any());
            RefuseJoinedLines(_model.Constraints[^1]);
        } while (Accept(","));
    }

    // A product needs no sign, so without a comma two lines a <= b and c <= d would read as a <= b c <= d.
    private void RefuseJoinedLines(Expression constraint)
    {
        Expression[] comparisons = [.. constraint.Parts.Where(part => part.IsComparison)];
        foreach ((Expression first, Expression second) in comparisons.Zip(comparisons.Skip(1)))
        {
            Expression middle = first.Operands[1];
            if (!ReferenceEquals(middle, second.Operands[0]))
                continue;
            foreach (int start in _runOns.Where(start => start > middle.Start && start < middle.End))
                throw Source.Error(start, "end the line before with a comma, or with * if this line multiplies it");
        }
    }

    protected override void BeforeUnsignedFactor()
    {
        if (Current.StartsLine && !IsInBrackets)
            _runOns.Add(Current.Start);
    }
}

namespace TropCert.Claims;

internal sealed record Variable(string Name, Shape Shape);

internal sealed record Definition(string Name, Expression Value);

/// <summary>A statement about all values of some variables, in the language of docs/claims.md.</summary>
public sealed class Claim
{
    internal Claim(
        string name,
        SourceText source,
        ShapeChecker shapes,
        List<Variable> variables,
        List<Definition> definitions,
        List<Expression> assumptions,
        Expression goal
    )
    {
        Name = name;
        Source = source;
        Shapes = shapes;
        Variables = variables;
        Definitions = definitions;
        Assumptions = assumptions;
        Goal = goal;
        IEnumerable<Size> sizes = variables.SelectMany(variable =>
            new[] { variable.Shape.Rows, variable.Shape.Columns }
        );
        SizeNames = [.. sizes.Select(size => size.Name).OfType<string>().Distinct()];
    }

    /// <summary>The name after "claim".</summary>
    public string Name { get; }

    /// <summary>The places that may not say what was meant, such as <c>A* b</c>, which is a product.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal bool HasFixedSizes => SizeNames.Length == 0;

    internal SourceText Source { get; }

    internal ShapeChecker Shapes { get; }

    internal List<Variable> Variables { get; }

    internal List<Definition> Definitions { get; }

    internal List<Expression> Assumptions { get; }

    internal Expression Goal { get; }

    internal string[] SizeNames { get; }

    internal IEnumerable<Expression> Parts =>
        Definitions
            .Select(definition => definition.Value)
            .Concat(Assumptions)
            .Append(Goal)
            .SelectMany(expression => expression.Parts);

    /// <summary>
    /// Parses one or more claims and checks their shapes. Errors call the text by <paramref name="sourceName"/>.
    /// </summary>
    /// <exception cref="InputException">The text is not a list of well-shaped claims.</exception>
    public static IReadOnlyList<Claim> ParseAll(string text, string sourceName = "claims") =>
        new ClaimParser(new SourceText(sourceName, text)).Claims();

    /// <summary>Gives the variables their values, and works out the let lines.</summary>
    internal Interpreter<TScalar, TTruth> Bind<TScalar, TTruth>(
        Meaning<TScalar, TTruth> meaning,
        IReadOnlyDictionary<string, int> sizes,
        IReadOnlyDictionary<string, Grid<TScalar>> values
    )
    {
        Interpreter<TScalar, TTruth> interpreter = new(meaning, sizes);
        foreach (Variable variable in Variables)
            interpreter.Names[variable.Name] = values[variable.Name];
        foreach (Definition definition in Definitions)
            interpreter.Names[definition.Name] = interpreter.Value(definition.Value);
        return interpreter;
    }
}

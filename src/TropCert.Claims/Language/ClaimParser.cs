namespace TropCert.Claims;

/// <summary>Parses a file of claims, and checks the shapes in each.</summary>
internal sealed class ClaimParser(SourceText source) : DeclarationParser(source)
{
    public List<Claim> Claims()
    {
        List<Claim> claims = [];
        HashSet<string> names = [];
        do
        {
            if (!Accept("claim"))
            {
                throw Expected(
                    claims.Count == 0 ? "\"claim\"" : "\"claim\" or the end, since a claim ends with its one show line"
                );
            }

            if (Current is not { Kind: TokenKind.Name, StartsLine: false })
                throw Expected("the claim's name");
            if (!names.Add(Current.Text))
                throw Source.Error(Current.Start, $"there is already a claim named {Wording.Quote(Current.Text)}");
            claims.Add(Body(Advance().Text));
        } while (Current.Kind != TokenKind.End);
        return claims;
    }

    private Claim Body(string name)
    {
        Accept(":");
        Declared.Clear();
        Warnings.Clear();
        ShapeChecker shapes = new(Source);
        (List<Variable> variables, List<Definition> definitions, List<Expression> assumptions) = ([], [], []);
        while (Accept("given"))
            variables.AddRange(Variables(shapes));
        while (!Accept("show"))
        {
            if (Accept("assume"))
                assumptions.AddRange(Statements(shapes).Conjuncts);
            else if (Accept("let"))
                definitions.AddRange(Definitions(shapes));
            else
                throw Expected(variables.Count == 0 ? "\"given\"" : "\"assume\", \"let\" or \"show\"");
        }

        return new Claim(name, Source, shapes, variables, definitions, assumptions, Statements(shapes))
        {
            Warnings = [.. Warnings],
        };
    }

    private IEnumerable<Variable> Variables(ShapeChecker shapes)
    {
        foreach ((Token name, Shape shape, _) in Declarations(ClaimLimits.ClaimSize))
        {
            shapes.Declare(name.Text, shape, name.Start);
            yield return new Variable(name.Text, shape);
        }
    }

    private IEnumerable<Definition> Definitions(ShapeChecker shapes)
    {
        do
        {
            Token name = NewName();
            Expect("=");
            Expression value = Any();
            shapes.Declare(name.Text, shapes.OfValue(value), name.Start);
            Declared.Add(name.Text);
            yield return new Definition(name.Text, value);
        } while (Accept(","));
    }

    private Expression Statements(ShapeChecker shapes)
    {
        List<Expression> statements = [];
        do
        {
            statements.Add(Any());
            shapes.CheckStatement(statements[^1]);
        } while (Accept(","));
        return statements is [var only] ? only : Node(Operation.And, statements[0].Start, [.. statements]);
    }
}

namespace TropCert.Notation;

/// <summary>A name with its type. IsMatrix tells matrix(n, 1) from vector(n).</summary>
internal sealed record Declaration(Token Name, Shape Shape, bool IsMatrix);

/// <summary>Parses the typed names that claims and models both declare.</summary>
internal abstract class DeclarationParser(SourceText source, string[]? moreKeywords = null)
    : ExpressionParser(source, moreKeywords)
{
    protected Token NewName()
    {
        if (Current.Kind == TokenKind.Name)
            return Advance();
        if (Current.Text is [var first, ..] && char.IsLetter(first) && !Current.StartsLine)
            throw Source.Error(Current.Start, $"\"{Current.Text}\" is built in, and cannot name a value");
        throw Expected("a name");
    }

    /// <summary>A list such as <c>A: matrix(m, n), x, y: vector(n)</c>.</summary>
    protected IEnumerable<Declaration> Declarations(int largestSize)
    {
        List<Token> names = [];
        do
        {
            names.Add(NewName());
            if (Current.Is(","))
                continue;
            Expect(":");
            bool isMatrix = Current.Is("matrix");
            Shape shape = Type(largestSize);
            Declared.UnionWith(names.Select(name => name.Text));
            foreach (Token name in names)
                yield return new Declaration(name, shape, isMatrix);
            names.Clear();
        } while (Accept(","));
    }

    private Shape Type(int largestSize)
    {
        if (Accept("scalar"))
            return Shape.Scalar;
        bool isMatrix = Accept("matrix");
        if (!isMatrix && !Accept("vector"))
            throw Expected("scalar, vector(n) or matrix(m, n)");
        Expect("(");
        Size rows = ReadSize(largestSize);
        if (isMatrix)
            Expect(",");
        Size columns = isMatrix ? ReadSize(largestSize) : Size.One;
        Expect(")");
        return new Shape(rows, columns);
    }
}

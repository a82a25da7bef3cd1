namespace TropCert.Notation;

/// <summary>Parses values and statements by recursive descent, from the loosest operator to the tightest.</summary>
internal class ExpressionParser
{
    // One slip is often made throughout a text.
    private const int MostWarnings = 5;

    private readonly Lexer _lexer;
    private int _nesting;
    private int _brackets;
    private int _previousEnd;

    public ExpressionParser(SourceText source, string[]? moreKeywords = null)
    {
        (Source, _lexer) = (source, new Lexer(source, moreKeywords));
        Current = _lexer.Next();
    }

    /// <summary>The places that have one meaning here, and may have been written with another in mind.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The names that have a value. ε is −∞ unless it is one of them.</summary>
    public HashSet<string> Declared { get; } = [];

    protected SourceText Source { get; }

    protected Token Current { get; private set; }

    protected bool IsInBrackets => _brackets > 0;

    private bool StartsOperand =>
        Current.Kind is TokenKind.Number or TokenKind.Name
        || Current.Is("(")
        || Current.Is("[")
        || Operations.Functions.ContainsKey(Current.Text);

    /// <summary>Parses a text that is one expression.</summary>
    public Expression Whole()
    {
        Expression expression = Any();
        if (Current.Kind != TokenKind.End)
            throw Expected("an operator, or the end");
        return expression;
    }

    protected Expression Any() =>
        Nested(() => RightToLeft(Operation.Iff, "iff", () => RightToLeft(Operation.Implies, "implies", Disjunction)));

    /// <summary>Tells a language of each product that has no sign.</summary>
    protected virtual void BeforeUnsignedFactor() { }

    protected Token Advance()
    {
        Token token = Current;
        _brackets +=
            token.Is("(") ? 1
            : token.Is(")") ? -1
            : 0;
        (_previousEnd, Current) = (token.End, _lexer.Next(isClaimName: token.Is("claim")));
        return token;
    }

    protected bool Accept(string symbol) => Current.Is(symbol) && Advance().Is(symbol);

    protected void Expect(string symbol)
    {
        if (!Accept(symbol))
            throw Expected($"\"{symbol}\"");
    }

    protected InputException Expected(string what)
    {
        ReadOnlySpan<char> text = Source.Text.AsSpan();
        string found = Current.Kind == TokenKind.End ? "the end" : Wording.Quote(text[Current.Start..Current.End]);
        return Source.Error(Current.Start, $"expected {what}, but found {found}");
    }

    protected Size ReadSize(int limit)
    {
        if (Current.Kind == TokenKind.Name)
            return new Size(Advance().Text, 0);
        if (Current.Kind != TokenKind.Number || !Current.Text.All(char.IsAsciiDigit) || Current.Value < 1)
            throw Expected("a size: a name, or a whole number from 1");
        if (Current.Value > limit)
            throw Source.Error(Current.Start, $"this size is past the limit of {limit}");
        return new Size(null, (int)Advance().Value.Value.Numerator);
    }

    protected Expression Node(Operation operation, int start, params Expression[] operands)
    {
        Expression node = new(operation, operands, start, _previousEnd);
        return node.Depth <= NotationLimits.Nesting ? node : throw TooDeep();
    }

    private InputException TooDeep() =>
        Source.Error(Current.Start, $"the nesting is past the limit of {NotationLimits.Nesting} levels");

    private Expression Nested(Func<Expression> parse)
    {
        Expression expression = ++_nesting <= NotationLimits.Nesting ? parse() : throw TooDeep();
        _nesting--;
        return expression;
    }

    private Expression RightToLeft(Operation operation, string symbol, Func<Expression> operand)
    {
        (int start, Expression left) = (Current.Start, operand());
        return Accept(symbol)
            ? Node(operation, start, left, Nested(() => RightToLeft(operation, symbol, operand)))
            : left;
    }

    private Expression Series(Operation operation, Func<bool> continues, Func<Expression> operand)
    {
        int start = Current.Start;
        List<Expression> operands = [operand()];
        while (continues())
            operands.Add(operand());
        return operands is [var only] ? only : Node(operation, start, [.. operands]);
    }

    private Expression Disjunction() =>
        Series(Operation.Or, () => Accept("or"), () => Series(Operation.And, () => Accept("and"), Negation));

    private Expression Negation() =>
        Current.Is("not") ? Node(Operation.Not, Advance().Start, Nested(Negation)) : Comparison();

    // a <= b <= c says both.
    private Expression Comparison()
    {
        (int start, Expression left) = (Current.Start, Sum());
        List<Expression> links = [];
        while (
            Current.Kind == TokenKind.Symbol
            && Operations.Comparisons.TryGetValue(Current.Text, out Operation operation)
        )
        {
            Advance();
            Expression right = Sum();
            if (Array.Find([left, right], side => side.IsStatement) is { } statement)
                throw Source.Error(statement.Start, "statements cannot be compared; join them with iff");
            links.Add(Node(operation, left.Start, left, right));
            left = right;
        }

        return links switch
        {
            [] => left,
            [var only] => only,
            _ => Node(Operation.And, start, [.. links]),
        };
    }

    private Expression Sum() =>
        Series(
            Operation.Sum,
            () => Accept("+"),
            () => Series(Operation.Product, () => AcceptTimes() || StartsUnsignedFactor(), Postfix)
        );

    private bool StartsUnsignedFactor()
    {
        if (StartsOperand)
            BeforeUnsignedFactor();
        return StartsOperand;
    }

    private bool AcceptTimes()
    {
        (Token star, int before) = (Current, _previousEnd);
        if (!Accept("*"))
            return false;
        if (!StartsOperand)
            throw Expected("a value after the product sign * (the star of A is A^*)");
        if (star.Start == before && Current.Start > star.End && Source.Text[star.Start] == '*')
            Warn(star.Start, "this * is a product; write A^* for the star of A, or A * b for a product");
        return true;
    }

    private void Warn(int offset, string doubt)
    {
        if (Warnings.Count < MostWarnings)
            Warnings.Add(Source.Message(offset, doubt));
    }

    private Expression Postfix()
    {
        (int start, Expression operand) = (Current.Start, Primary());
        while (true)
        {
            if (Accept("^-"))
                operand = Node(Operation.PseudoInverse, start, operand);
            else if (Accept("^T"))
                operand = Node(Operation.Transpose, start, operand);
            else if (Accept("^*"))
                operand = Node(Operation.Star, start, operand);
            else if (Accept("^"))
                operand = PowerOf(operand, start);
            else
                return operand;
        }
    }

    private Expression PowerOf(Expression operand, int start)
    {
        Rational exponent = Exponent();
        return Node(Operation.Power, start, operand) with { Value = exponent };
    }

    private Rational Exponent()
    {
        if (Current.Is("+"))
            throw Source.Error(Current.Start, "write plus(A) for the paper's A⁺, and cross(A) for A A^*");
        bool bracketed = Accept("(");
        if (Current is not { Kind: TokenKind.Number, Value.IsFinite: true, Text: not "one" })
            throw Expected("-, T, * or a number after ^");
        if (!bracketed && Current.Text.Contains('/'))
            throw Source.Error(Current.Start, "a fraction in a power needs brackets, as in s^(1/2)");
        const int Limit = NotationLimits.Power;
        Rational exponent = Current.Value.Value;
        if (Rational.Abs(exponent).Numerator > Limit || exponent.Denominator > Limit)
        {
            string cause = $"this power is past the limit of {Limit} in its numerator or denominator";
            throw Source.Error(Current.Start, cause);
        }

        Advance();
        if (bracketed)
            Expect(")");
        return exponent;
    }

    private Expression Primary()
    {
        Token first = StartsOperand ? Advance() : throw Expected("a value");
        if (first is { Kind: TokenKind.Name, Text: "ε" or "ϵ" } && !Declared.Contains(first.Text))
            first = first with { Kind = TokenKind.Number, Value = MaxPlus.Zero };
        if (first.Kind != TokenKind.Symbol)
        {
            return Node(first.Kind == TokenKind.Number ? Operation.Number : Operation.Name, first.Start) with
            {
                Value = first.Value,
                Name = first.Text,
            };
        }

        if (first.Is("[") && Current.Is("["))
            Warn(Current.Start, "brackets inside a matrix make no rows here; write [1; 2] for a column");
        if (first.Is("["))
            return Nested(() => Literal(first.Start));
        if (!first.Is("("))
            return Call(first);
        Expression inner = Any();
        Expect(")");
        return inner with { Start = first.Start, End = _previousEnd };
    }

    private Expression Call(Token function)
    {
        Operation operation = Operations.Functions[function.Text];
        if (!Accept("("))
            throw Expected($"\"(\" after the built-in {function.Text}");
        Size size = operation == Operation.Identity ? ReadSize(NotationLimits.Size) : default;
        Expression[] operands = operation == Operation.Identity ? [] : [Any()];
        if (operation == Operation.Distance)
        {
            Expect(",");
            operands = [operands[0], Any()];
        }

        Expect(")");
        return Node(operation, function.Start, operands) with { Size = size };
    }

    private Expression Literal(int start)
    {
        List<Expression> entries = [];
        int width = 0;
        for (int row = 1; row == 1 || !Accept("]"); row++)
        {
            (int rowStart, int before) = (Current.Start, entries.Count);
            do entries.Add(Postfix());
            while (Accept(",") || StartsAnotherEntry());
            if (!Accept(";") && !Current.Is("]") && !StartsOperand)
                throw Expected("an entry, \";\" or \"]\"");
            if (row > 1 && entries.Count - before != width)
            {
                throw Source.Error(
                    rowStart,
                    $"row {row} has {Wording.Count(entries.Count - before, "entry", "entries")}, but row 1 has {width}"
                );
            }

            width = entries.Count - before;
            if (Math.Max(row, width) > NotationLimits.Size)
                throw Source.Error(start, $"this matrix is past the limit of {NotationLimits.Size} rows or columns");
        }

        return Node(Operation.Literal, start, [.. entries]) with
        {
            Size = new Size(null, width),
        };
    }

    private bool StartsAnotherEntry()
    {
        if (!StartsOperand || Current.StartsLine)
            return false;
        if (Current.Start == _previousEnd)
        {
            string doubt = NumberText.IsMinus(Current.Text[0])
                ? "this minus starts a new entry, since there is no minus operator; put a space or a comma before it"
                : "a new entry starts here; put a space or a comma before it, or brackets around a product";
            Warn(Current.Start, doubt);
        }

        return true;
    }
}

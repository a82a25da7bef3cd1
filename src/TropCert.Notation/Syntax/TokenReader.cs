namespace TropCert.Notation;

/// <summary>What every parser here needs: the token ahead, a limit on nesting, and errors that point at it.</summary>
internal abstract class TokenReader
{
    // One slip is often made throughout a text.
    private const int MostWarnings = 5;

    private int _nesting;
    private int _brackets;

    protected TokenReader(SourceText source, string[]? moreKeywords)
    {
        (Source, Lexer) = (source, new Lexer(source, moreKeywords));
        Current = Lexer.Next();
    }

    /// <summary>The places that have one meaning here, and may have been written with another in mind.</summary>
    public List<string> Warnings { get; } = [];

    protected SourceText Source { get; }

    protected Lexer Lexer { get; }

    protected Token Current { get; private set; }

    protected int PreviousEnd { get; private set; }

    protected bool IsInBrackets => _brackets > 0;

    protected Token Advance(bool toClaimName = false)
    {
        Token token = Current;
        _brackets +=
            token.Is("(") ? 1
            : token.Is(")") ? -1
            : 0;
        (PreviousEnd, Current) = (token.End, Lexer.Next(isClaimName: toClaimName || token.Is("claim")));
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

    protected void Warn(int offset, string doubt)
    {
        if (Warnings.Count < MostWarnings)
            Warnings.Add(Source.Message(offset, doubt));
    }

    protected T Nested<T>(Func<T> parse)
    {
        T parsed = ++_nesting <= NotationLimits.Nesting ? parse() : throw TooDeep();
        _nesting--;
        return parsed;
    }

    protected InputException TooDeep() =>
        Source.Error(Current.Start, $"the nesting is past the limit of {NotationLimits.Nesting} levels");
}

namespace TropCert.Notation;

/// <summary>The text of claims or of an expression, which can point at a place in itself.</summary>
internal sealed record SourceText(string Name, string Text)
{
    private const int Context = 60;

    public InputException Error(int offset, string cause) => new(Message(offset, cause));

    /// <summary>A message with its line and column, the line itself, and a caret.</summary>
    public string Message(int offset, string cause)
    {
        ReadOnlySpan<char> before = Text.AsSpan(0, offset);
        int start = before.LastIndexOfAny('\r', '\n') + 1;
        int lineBreak = Text.IndexOfAny(['\r', '\n'], offset);
        int end = lineBreak >= 0 ? lineBreak : Text.Length;
        int line = 1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n");
        string left = Wording.Printable(Text[Math.Max(start, offset - Context)..offset]);
        string right = Wording.Printable(Text[offset..Math.Min(end, offset + Context)]);
        int column = Text[start..offset].EnumerateRunes().Count() + 1;
        string caret = new string(' ', left.EnumerateRunes().Count()) + "^";
        return InputException.At(Name, line, column, $"{cause}\n  {left}{right}\n  {caret}").Message;
    }
}

namespace TropCert.Claims;

/// <summary>How tightly a form of Coq binds, from tightest to loosest.</summary>
internal enum CoqLevel
{
    Atom,
    Application,
    Product,
    Sum,
    Comparison,
    Negation,
    Junction,
    Loose,
}

/// <summary>A term of Coq, which knows where it needs brackets.</summary>
internal readonly record struct CoqText(string Text, CoqLevel Level)
{
    public static implicit operator CoqText(string word) => new(word, CoqLevel.Atom);

    public static CoqText Apply(CoqText function, params IEnumerable<CoqText> arguments)
    {
        IEnumerable<string> written = arguments.Select(argument => argument.Within(CoqLevel.Atom));
        return new($"{function.Within(CoqLevel.Application)} {string.Join(' ', written)}", CoqLevel.Application);
    }

    /// <summary>Every operand that binds no tighter than the sign gets brackets, so grouping never matters.</summary>
    public static CoqText Join(string sign, CoqLevel level, params IEnumerable<CoqText> operands) =>
        new(string.Join($" {sign} ", operands.Select(operand => operand.Within(level - 1))), level);

    public static CoqText Loose(string text) => new(text, CoqLevel.Loose);

    /// <summary>A number in the scope Q.</summary>
    public static CoqText Of(Rational number) =>
        !number.IsInteger ? $"({number.Numerator} # {number.Denominator})"
        : number.Sign < 0 ? $"({number})"
        : $"{number}";

    public string Within(CoqLevel loosest) => Level <= loosest ? Text : $"({Text})";

    public override string ToString() => Text;
}

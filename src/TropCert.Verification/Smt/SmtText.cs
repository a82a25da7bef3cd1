using System.Text;

namespace TropCert.Verification;

/// <summary>Prints assertions as SMT-LIB 2, each variable declared before its first use.</summary>
internal sealed class SmtText
{
    private readonly StringBuilder _declarations = new();
    private readonly StringBuilder _assertions = new();
    private readonly HashSet<string> _declared = [];

    public IReadOnlyCollection<string> Variables => _declared;

    /// <summary>A query that stands alone. It ends in (reset), not (pop), so a solver needs no incremental mode.</summary>
    public static string Standalone(Formula formula, string expected, bool withModel = false)
    {
        SmtText text = new();
        foreach (Term part in formula.Head == "and" ? formula.Arguments : [formula])
            text.Assert(part);
        string option = withModel ? "(set-option :produce-models true)\n" : "";
        string status = expected == "" ? "" : $"(set-info :status {expected})\n";
        string values = withModel && text.Variables.Count > 0 ? $"(get-value ({string.Join(' ', text.Variables)}))\n" : "";
        return $"{option}(set-logic QF_LRA)\n{status}{text}(check-sat)\n{values}(reset)\n";
    }

    public void Assert(Term formula)
    {
        _assertions.Append("(assert ");
        Print(formula);
        _assertions.Append(")\n");
    }

    public override string ToString() => string.Concat(_declarations.ToString(), _assertions.ToString());

    private void Print(Term term)
    {
        if (term is Numeral numeral)
        {
            Print(numeral.Value);
            return;
        }

        if (term.Arguments.Length == 0)
        {
            if (term is { IsVariable: true, Head: { } name } && _declared.Add(name))
                _declarations.Append("(declare-fun ").Append(name).Append(term is Real ? " () Real)\n" : " () Bool)\n");
            _assertions.Append(term.Head);
            return;
        }

        _assertions.Append('(').Append(term.Head);
        foreach (Term argument in term.Arguments)
        {
            _assertions.Append(' ');
            Print(argument);
        }

        _assertions.Append(')');
    }

    private void Print(Rational value)
    {
        string magnitude = Rational.Abs(value).ToString();
        int slash = magnitude.IndexOf('/');
        _assertions.Append(value.Sign < 0 ? "(- " : "");
        if (slash < 0)
            _assertions.Append(magnitude);
        else
            _assertions.Append("(/ ").Append(magnitude.AsSpan(0, slash)).Append(' ').Append(magnitude.AsSpan(slash + 1)).Append(')');
        _assertions.Append(value.Sign < 0 ? ")" : "");
    }
}

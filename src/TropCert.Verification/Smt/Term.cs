namespace TropCert.Verification;

/// <summary>An immutable SMT-LIB term. Names come from the program, never from a user's text.</summary>
internal abstract class Term
{
    protected Term(string? head, Term[] arguments, bool isVariable = false)
    {
        (Head, Arguments, IsVariable) = (head, arguments, isVariable);
        foreach (Term argument in arguments)
            Size += argument.Size;
    }

    /// <summary>The operator or name; null for a number.</summary>
    public string? Head { get; }

    public Term[] Arguments { get; }

    public bool IsVariable { get; }

    /// <summary>The number of nodes, as a measure of work.</summary>
    public long Size { get; } = 1;

    public bool SameAs(Term other) =>
        ReferenceEquals(this, other)
        || (Head == other.Head && Arguments.Length == other.Arguments.Length && (this as Numeral)?.Value == (other as Numeral)?.Value
            && Arguments.Zip(other.Arguments).All(pair => pair.First.SameAs(pair.Second)));
}

/// <summary>A real-valued term. Its operators only build syntax: the solver does all the arithmetic.</summary>
internal class Real(string? head, Term[] arguments, bool isVariable = false) : Term(head, arguments, isVariable)
{
    public static implicit operator Real(Rational value) => new Numeral(value);

    public static Real operator +(Real left, Real right) => new("+", [left, right]);

    public static Real operator -(Real left, Real right) => new("-", [left, right]);

    public static Real operator -(Real value) => new("-", [value]);

    public static Formula operator <=(Real left, Real right) => new("<=", [left, right]);

    public static Formula operator >=(Real left, Real right) => new(">=", [left, right]);

    public static Formula operator <(Real left, Real right) => new("<", [left, right]);

    public static Formula operator >(Real left, Real right) => new(">", [left, right]);

    public static Real Variable(string name) => new(name, [], isVariable: true);

    /// <summary>Variables named prefix1, prefix2 and so on.</summary>
    public static Real[] Variables(string prefix, int count) => [.. Enumerable.Range(1, count).Select(index => Variable(prefix + index))];

    public static Real If(Formula condition, Real then, Real otherwise) =>
        condition == Formula.True ? then : condition == Formula.False ? otherwise : new("ite", [condition, then, otherwise]);

    public static Real Abs(Real value) => If(value >= Rational.Zero, value, -value);

    public Real Times(Rational factor) => factor == Rational.One ? this : new("*", [new Numeral(factor), this]);

    public Formula EqualTo(Real other) => new("=", [this, other]);
}

internal sealed class Numeral(Rational value) : Real(null, [])
{
    public Rational Value { get; } = value;
}

/// <summary>A Boolean term. The constants true and false are folded away as it is built.</summary>
internal sealed class Formula(string head, Term[] arguments, bool isVariable = false) : Term(head, arguments, isVariable)
{
    public static Formula True { get; } = new("true", []);

    public static Formula False { get; } = new("false", []);

    public static Formula operator &(Formula left, Formula right) => All([left, right]);

    public static Formula operator |(Formula left, Formula right) => Any([left, right]);

    public static Formula operator !(Formula value) => value == True ? False : value == False ? True : new("not", [value]);

    public static Formula Of(bool value) => value ? True : False;

    public static Formula Variable(string name) => new(name, [], isVariable: true);

    public static Formula[] Variables(string prefix, int count) => [.. Enumerable.Range(1, count).Select(index => Variable(prefix + index))];

    public static Formula All(IEnumerable<Formula> parts) => Join("and", parts, neutral: True, absorbing: False);

    public static Formula Any(IEnumerable<Formula> parts) => Join("or", parts, neutral: False, absorbing: True);

    public Formula Implies(Formula consequence) => !this | consequence;

    public Formula Iff(Formula other) => new("=", [this, other]);

    private static Formula Join(string head, IEnumerable<Formula> parts, Formula neutral, Formula absorbing)
    {
        List<Term> kept = [];
        foreach (Formula part in parts)
        {
            if (part == absorbing)
                return absorbing;
            if (part != neutral)
                kept.Add(part);
        }

        return kept.Count switch { 0 => neutral, 1 => (Formula)kept[0], _ => new Formula(head, [.. kept]) };
    }
}

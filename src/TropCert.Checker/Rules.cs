namespace TropCert.Checker;

/// <summary>The rules for one kind of problem. An obligation is proved if <see cref="Prove"/> returns.</summary>
internal abstract class Rules(Answer answer)
{
    protected Answer Answer { get; } = answer;

    protected Rational Delta => Answer.Delta ?? throw Failure.Wrong("the answer has no Δ");

    protected RationalVector X => Answer.X ?? throw Failure.Wrong("the answer has no x");

    protected Certificate Certificate => Answer.Certificate switch
    {
        null => throw Failure.At("certificate", "the answer has none"),
        { Malformed: { } cause } => throw Failure.At("certificate", cause),
        { } certificate => certificate,
    };

    public abstract void Prove(string obligation);

    /// <summary>Rejects the sections that this kind of problem has no rule for, and that nothing would check.</summary>
    protected void AllowOnly(params string[] sections)
    {
        if (Certificate.SectionsGiven.Except(sections).FirstOrDefault() is { } foreign)
            throw Failure.At(foreign, "it has no place in a certificate for this kind of problem");
    }
}

/// <summary>Why an obligation is not proved.</summary>
internal sealed class Failure(string message, bool refutes) : Exception(message)
{
    public bool Refutes { get; } = refutes;

    /// <summary>The answer is false, whatever its certificate says.</summary>
    public static Failure Wrong(string cause) => new(cause, refutes: true);

    /// <summary>A step of the certificate does not hold.</summary>
    public static Failure At(Step step, string cause) => new($"{step}: {cause}", refutes: false);
}

/// <summary>A place in the certificate.</summary>
internal readonly record struct Step(string Section, int? Index = null)
{
    public static implicit operator Step(string section) => new(section);

    public int InRange(int index, int count, string noun) =>
        (uint)index < (uint)count ? index : throw Failure.At(this, $"{noun} {index + 1L} is not between 1 and {count}");

    public Rational Entry(MaxPlusMatrix a, int row, int column) =>
        a[InRange(row, a.Rows, "row"), InRange(column, a.Columns, "column")] is { IsFinite: true } entry
            ? entry.Value
            : throw Failure.At(this, $"entry ({row + 1}, {column + 1}) of A is -inf");

    public override string ToString() => Index is null ? Section : $"{Section}, step {Index + 1}";
}

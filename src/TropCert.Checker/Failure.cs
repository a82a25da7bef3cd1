namespace TropCert.Checker;

/// <summary>Why an obligation is not proved.</summary>
internal sealed class Failure(string message, bool refutes) : Exception(message)
{
    public bool Refutes { get; } = refutes;

    public bool IsBeyondChecker { get; private init; }

    /// <summary>The checker has no rule for this problem, so the obligation is neither proved nor failed.</summary>
    public static Failure Beyond(string? obstacle) => new($"{obstacle}", refutes: false) { IsBeyondChecker = true };

    /// <summary>The answer is false, whatever its certificate says.</summary>
    public static Failure Wrong(string cause) => new(cause, refutes: true);

    /// <summary>A step of the certificate does not hold.</summary>
    public static Failure At(Step step, string cause) => new($"{step}: {cause}", refutes: false);

    /// <summary>The same failure, of one part of an answer.</summary>
    public Failure Within(string part) => new($"{part}: {Message}", Refutes);
}

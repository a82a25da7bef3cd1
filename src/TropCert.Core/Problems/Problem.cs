namespace TropCert;

/// <summary>One of the kinds of problem. A problem is immutable, and is validated as it is built.</summary>
public abstract class Problem
{
    private protected Problem() { }

    /// <summary>The length of x.</summary>
    public abstract int Dimension { get; }

    /// <summary>How many numbers state the problem.</summary>
    internal abstract long Size { get; }

    internal abstract Kind Kind { get; }

    internal abstract AnswerParts PartsIfSolved { get; }

    /// <summary>Null if the problem always has a solution.</summary>
    internal abstract AnswerParts? PartsIfInfeasible { get; }

    /// <summary>Null if the problem is never unbounded.</summary>
    internal virtual AnswerParts? PartsIfUnbounded => null;

    /// <summary>Calls the function for this kind. A new kind adds a parameter, and so breaks every caller.</summary>
    internal abstract T Match<T>(
        Func<LocationProblem, T> location,
        Func<ApproximationProblem, T> approximation,
        Func<EquationProblem, T> equation,
        Func<FixedPointProblem, T> fixedPoint,
        Func<ModelProblem, T> model
    );

    private protected static void Require(bool condition, string key, string cause)
    {
        if (!condition)
            throw new InvalidProblemException(key, cause);
    }

    private protected static void RequireLength(string key, int? length, int expected, string per) =>
        Require(
            length is null || length == expected,
            key,
            $"\"{key}\" has {Wording.Count(length ?? 0, "entry", "entries")}, but needs {expected}, one for each {per}"
        );

    private protected static void RequireEntries(MaxPlusMatrix a) =>
        Require(a.Rows > 0 && a.Columns > 0, "A", "\"A\" needs at least one row and one column");
}

/// <summary>Parts of a problem that do not fit together; <paramref name="key"/> names the part at fault.</summary>
internal sealed class InvalidProblemException(string key, string cause) : ArgumentException(cause)
{
    public string Key { get; } = key;
}

namespace TropCert.Formats;

/// <summary>
/// The values of a problem's keys. Keys come in any order, so they are gathered before the kind is known.
/// </summary>
internal sealed class ProblemParts
{
    public Dictionary<string, RationalVector> Vectors { get; } = [];

    /// <summary>Lists in which null stands for no limit.</summary>
    public Dictionary<string, List<Rational?>> Limits { get; } = [];

    public PointSet? Points { get; set; }

    public MaxPlusMatrix? A { get; set; }

    public ConstraintType Type { get; set; }

    public Metric Metric { get; set; }

    public static T Needed<T>(T? part)
        where T : class => part ?? throw new InvalidOperationException("A needed key was not checked for.");
}

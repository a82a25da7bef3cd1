using TropCert.Verification;

namespace TropCert.Fuzzing;

/// <summary>The kinds of problem that can be generated.</summary>
public enum ProblemKind
{
    /// <summary>The paper's three forms of the location problem.</summary>
    Location,

    /// <summary>Location with weights, radii, bounds or rectilinear distance.</summary>
    LocationExtended,

    /// <summary>See <see cref="ApproximationProblem"/>.</summary>
    Approximation,

    /// <summary>See <see cref="EquationProblem"/>.</summary>
    Equation,

    /// <summary>See <see cref="FixedPointProblem"/>.</summary>
    FixedPoint,

    /// <summary>Models drawn from the grammar. A campaign has them only if it asks for this kind.</summary>
    Model,

    /// <summary>See <see cref="CycleRatioProblem"/>. A campaign has them only if it asks for this kind.</summary>
    CycleRatio,

    /// <summary>See <see cref="EigenProblem"/>. A campaign has them only if it asks for this kind.</summary>
    Eigen,
}

/// <summary>Which problems a campaign generates, and how many.</summary>
public sealed record FuzzOptions
{
    internal const int LargestSize = 500;

    /// <summary>
    /// The kind of problem. Null means the first five for TropCert's own solver, and location for any other.
    /// </summary>
    public ProblemKind? Kind { get; init; }

    /// <summary>The number of problems in all shards together.</summary>
    public long Count { get; init; } = 1_000;

    /// <summary>A limit on the campaign's time, or null.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>The same seed gives the same problems.</summary>
    public ulong Seed { get; init; }

    /// <summary>The most dimensions, points, rows or columns; at most 500.</summary>
    public int MaxSize { get; init; } = 6;

    /// <summary>Which part of the campaign to run: Index counts from 1 to Count.</summary>
    public (int Index, int Count) Shard { get; init; } = (1, 1);

    /// <summary>Whether to keep to the paper's assumptions.</summary>
    public bool PaperOnly { get; init; }

    /// <summary>Whether to keep to small integers, with answers that floating point holds exactly.</summary>
    public bool IntegersOnly { get; init; }

    /// <summary>How many problems run at once. A solver under test is called from one thread at a time.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>How the SMT solver is run on each problem.</summary>
    public ProofOptions Proof { get; init; } = new();

    /// <summary>Told how many problems are done.</summary>
    public IProgress<long>? Progress { get; init; }

    internal Campaign Campaign => new(Seed, Count, Time, Shard, Threads);

    /// <summary>Why the options cannot be used, or null.</summary>
    internal string? Fault =>
        this switch
        {
            { Count: < 1 } => "the count must be at least 1",
            { MaxSize: < 1 or > LargestSize } => $"the size must be from 1 to the limit of {LargestSize}",
            _ when Shard.Index < 1 || Shard.Index > Shard.Count => "shard I/N needs I from 1 to N",
            { Threads: < 1 } => "there must be at least one thread",
            { PaperOnly: true, Kind: ProblemKind.LocationExtended } =>
                "the paper has no weights, radii, bounds or rectilinear distance, "
                    + "so location-extended cannot keep to its assumptions",
            { PaperOnly: true, Kind: ProblemKind.Model } =>
                "the paper has no models, so they cannot keep to its assumptions",
            { PaperOnly: true, Kind: ProblemKind.CycleRatio or ProblemKind.Eigen } =>
                "the paper has no cycle ratios or eigenproblems, so they cannot keep to its assumptions",
            _ => null,
        };
}

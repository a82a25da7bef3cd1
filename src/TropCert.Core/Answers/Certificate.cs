namespace TropCert;

/// <summary>The hints that let an answer be checked without search, as docs/certificates.md specifies.</summary>
/// <remarks>A certificate is untrusted: any index or value in it may be wrong.</remarks>
public sealed record Certificate
{
    internal Certificate()
    {
    }

    /// <summary>Upper bounds on coordinates, each from a limit or an earlier link.</summary>
    internal Link[] Ceilings { get; init; } = [];

    /// <summary>Lower bounds on coordinates, likewise.</summary>
    internal Link[] Floors { get; init; } = [];

    /// <summary>Rows of Ax = x whose coordinates are bounded together.</summary>
    internal DescentRow[] Descent { get; init; } = [];

    /// <summary>A lower limit that meets or crosses the ceiling of its coordinate.</summary>
    internal Link? Clash { get; init; }

    /// <summary>Cycles of positive weight, as their nodes.</summary>
    internal int[][] Cycles { get; init; } = [];

    /// <summary>For a fixed-point problem: coordinates that follow an earlier one to −∞.</summary>
    internal Link[] Vanishing { get; init; } = [];

    /// <summary>For a fixed-point problem: one entry for each generator.</summary>
    internal GeneratorChains[] Generators { get; init; } = [];

    /// <summary>For approximation and equations: the row that bounds each column.</summary>
    internal CoverEntry[] Cover { get; init; } = [];

    /// <summary>For approximation and equations: the row that decides the answer.</summary>
    internal int? Row { get; init; }

    /// <summary>Why the certificate's text could not be read; the checker then rejects it.</summary>
    internal string? Malformed { get; init; }

    /// <summary>The names of the sections that hold anything.</summary>
    internal IEnumerable<string> SectionsGiven
    {
        get
        {
            (string Name, bool Given)[] sections =
            [
                ("ceilings", Ceilings.Length > 0),
                ("floors", Floors.Length > 0),
                ("descent", Descent.Length > 0),
                ("clash", Clash is not null),
                ("cycles", Cycles.Length > 0),
                ("vanishing", Vanishing.Length > 0),
                ("generators", Generators.Length > 0),
                ("cover", Cover.Length > 0),
                ("row", Row is not null),
            ];
            return sections.Where(section => section.Given).Select(section => section.Name);
        }
    }
}

/// <summary>What a bound on a coordinate comes from.</summary>
internal enum Source : byte
{
    /// <summary>The objective's term for a point.</summary>
    Point,

    /// <summary>The radius of a point.</summary>
    Radius,

    /// <summary>The coordinate's own lower or upper bound.</summary>
    Bound,

    /// <summary>An entry of A and the bound on the coordinate at its other end.</summary>
    Arc,
}

/// <summary>One step of a chain. <paramref name="Index"/> is the point, or the node at the arc's other end.</summary>
internal readonly record struct Link(int Node, Source Source, int Index);

internal readonly record struct DescentRow(int Node, Rational Value);

internal readonly record struct CoverEntry(int Column, int Row);

/// <summary>The chains that start from one finite entry, the pivot, of a generator.</summary>
internal sealed record GeneratorChains(int Pivot, Link[] Floors, Link[] Ceilings);

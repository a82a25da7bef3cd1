using System.Runtime.CompilerServices;

namespace TropCert;

/// <summary>One or more points of one dimension, stored compactly.</summary>
public sealed class PointSet
{
    private readonly RationalVector _coordinates;

    /// <summary>Copies the points.</summary>
    public PointSet(IReadOnlyList<IReadOnlyList<Rational>> points)
        : this(RationalVector.From(points.SelectMany(point => point)), points.Count == 0 ? 0 : points[0].Count)
    {
        if (points.Any(point => point.Count != Dimension))
            throw new InvalidProblemException("points", "the points differ in their number of coordinates");
    }

    internal PointSet(RationalVector coordinates, int dimension)
    {
        if (coordinates.Count == 0 || dimension == 0)
        {
            throw new InvalidProblemException(
                "points",
                "there must be at least one point, with at least one coordinate"
            );
        }

        (_coordinates, Dimension, Count) = (coordinates, dimension, coordinates.Count / dimension);
    }

    /// <summary>The number of points.</summary>
    public int Count { get; }

    /// <summary>The number of coordinates of each point.</summary>
    public int Dimension { get; }

    /// <summary>The coordinates of a point.</summary>
    public RationalVector this[int point] => RationalVector.Generate(Dimension, coordinate => At(point, coordinate));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Rational At(int point, int coordinate) => _coordinates[(point * Dimension) + coordinate];

    /// <summary>Some points of a range, among which are all that do not lie strictly inside a box.</summary>
    internal List<int> Outside(int first, int end, Rational[] low, Rational[] high) =>
        _coordinates.RowsOutside(first, end, low, high);
}

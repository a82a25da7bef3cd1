namespace TropCert;

/// <summary>
/// The numbers along a location certificate, for hints and explanations. It checks nothing, and no verdict rests on it.
/// </summary>
internal sealed class Derivation(LocationProblem problem, Rational? delta)
{
    public MaxPlusMatrix Arcs { get; } = problem.Constraint?.A ?? MaxPlusMatrix.Sparse(problem.Dimension, problem.Dimension, []);

    /// <summary>The bound that a point, radius or bound puts on its axis.</summary>
    public Rational Limit(Link link, bool upper)
    {
        if (link.Source == Source.Bound)
            return (upper ? problem.Upper : problem.Lower)?[link.Node] ?? throw Missing("bound");
        Rational reach = link.Source == Source.Point ? problem.Reach(link.Index, delta ?? throw Missing("Δ")) : problem.Radii?[link.Index] ?? throw Missing("radius");
        return problem.OnAxis(link.Index, link.Node) + (upper ? reach : -reach);
    }

    /// <summary>Each linked node's bound, and whether its chain starts at a point's term of the objective.</summary>
    public (Rational[] Values, bool[] Strict) Follow(Link[] links, bool upper)
    {
        (Rational[] values, bool[] strict) = (new Rational[problem.Dimension], new bool[problem.Dimension]);
        foreach (Link link in links)
        {
            (values[link.Node], strict[link.Node]) = link.Source != Source.Arc
                ? (Limit(link, upper), link.Source == Source.Point)
                : (values[link.Index] + (upper ? -Arcs[link.Index, link.Node].Value : Arcs[link.Node, link.Index].Value), strict[link.Index]);
        }

        return (values, strict);
    }

    private static InvalidOperationException Missing(string what) => new($"The certificate names a {what} that does not exist.");
}

namespace TropCert.Claims;

/// <summary>
/// Flatter terms for a matrix that is assumed to have no positive cycle. A walk then gains nothing by repeating a node, so
/// A* and A× are maxima over simple paths and cycles, and a column of A× depends on others only if it is collinear with
/// one. Tr over simple cycles is at most 0 exactly when the true Tr is, so the assumption itself keeps its meaning.
/// </summary>
internal sealed class PathMeaning(CancellationToken cancellation) : SymbolicMeaning(cancellation)
{
    // The number of paths grows as a factorial.
    private const int LargestSize = 7;

    private readonly HashSet<Grid<SymbolicScalar>> _bounded = [];

    public void AssumeNoPositiveCycle(Grid<SymbolicScalar> matrix)
    {
        if (matrix.Rows <= LargestSize)
            _bounded.Add(matrix);
    }

    public override Grid<SymbolicScalar> Star(Grid<SymbolicScalar> a) =>
        _bounded.Contains(a) ? new(a.Rows, a.Rows, (i, j) => i == j ? Constant(MaxPlus.One) : Max(Paths(a, i, j, 1 << i))) : base.Star(a);

    public override Grid<SymbolicScalar> Cross(Grid<SymbolicScalar> a) =>
        _bounded.Contains(a) ? new(a.Rows, a.Rows, (i, j) => Max(Paths(a, i, j, 1 << i))) : base.Cross(a);

    public override SymbolicScalar BigTrace(Grid<SymbolicScalar> a) => _bounded.Contains(a) ? Max(Range(a.Rows).SelectMany(i => Paths(a, i, i, (2 << i) - 1))) : base.BigTrace(a);

    public override Grid<SymbolicScalar> Plus(Grid<SymbolicScalar> a)
    {
        if (!_bounded.Contains(a))
            return base.Plus(a);
        (Grid<SymbolicScalar> cross, SymbolicScalar one) = (Cross(a), Constant(MaxPlus.One));
        Truth[] kept = [.. Range(a.Rows).Select(j => All(Range(j).Select(k => Not(AtMost(one, Times(cross[j, k], cross[k, j])))).Append(AtMost(one, cross[j, j]))))];
        return new(a.Rows, a.Rows, (i, j) => OnlyIf(kept[j], cross[i, j]));
    }

    /// <summary>The weights of the paths of one or more arcs whose inner nodes are all different and not yet visited.</summary>
    private IEnumerable<SymbolicScalar> Paths(Grid<SymbolicScalar> a, int from, int to, int visited) => Range(a.Rows)
        .Where(next => next != to && (visited & (1 << next)) == 0)
        .SelectMany(next => Paths(a, next, to, visited | (1 << next)).Select(rest => Times(a[from, next], rest)))
        .Append(a[from, to]);
}

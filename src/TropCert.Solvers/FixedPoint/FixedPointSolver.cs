namespace TropCert.Solvers;

/// <summary>
/// Theorem 2 and Lemma 2 for any matrix. Coordinates that a positive cycle reaches are −∞ in every solution. On the
/// rest, the generators are columns of A*, one for each critical class, and for Ax ≤ x one for each other node too.
/// </summary>
internal static class FixedPointSolver
{
    public static Answer Solve(FixedPointProblem problem)
    {
        int size = problem.Dimension;
        bool[] vanishes = new bool[size];
        (List<int[]> cycles, List<Link> vanishing) = ([], []);
        (MaxPlusMatrix arcs, Bounds potential) = (problem.A, Bounds.Zeros(size));
        while (BellmanFord.Tighten(arcs, potential) is { } cycle)
        {
            cycles.Add(cycle);
            Spread(arcs, cycle, vanishes, vanishing);
            (arcs, potential) = (arcs.Where((from, to, _) => !vanishes[from] && !vanishes[to]), Bounds.Zeros(size));
        }

        MaxPlusMatrix tight = Components.TightArcs(arcs, potential.Value, null);
        Components classes = new(tight);
        MaxPlusMatrix reversed = arcs.Transpose();
        MaxPlusMatrix critical = arcs.Where(
            (from, to, _) => classes.Of[from] == classes.Of[to] && tight[from, to].IsFinite
        );
        Rational[] negatedPotential = Array.ConvertAll(potential.Value, value => -value);
        (List<MaxPlusVector> generators, List<GeneratorChains> chains) = ([], []);
        IEnumerable<int> pivots = Enumerable
            .Range(0, size)
            .Where(node => !vanishes[node] && (classes.OnCycle[node] || !problem.IsEquality));
        foreach (int pivot in pivots.DistinctBy(node => classes.Of[node]))
        {
            Bounds column = Dijkstra.Tighten(reversed, Bounds.ZeroAt(pivot, size), negatedPotential);
            Bounds members = Dijkstra.Tighten(critical, Bounds.ZeroAt(pivot, size), potential.Value);
            generators.Add(
                new MaxPlusVector([.. column.Value.Select((value, node) => column.Known[node] ? -value : MaxPlus.Zero)])
            );
            chains.Add(new GeneratorChains(pivot, column.Chains()[1..], members.Chains()[1..]));
        }

        IEnumerable<int> transient = classes.Order.Where(node =>
            problem.IsEquality && !vanishes[node] && !classes.OnCycle[node]
        );
        return new Answer
        {
            Generators = generators,
            Certificate = new FixedPointCertificate
            {
                Cycles = [.. cycles],
                Vanishing = [.. vanishing],
                Generators = [.. chains],
                Descent = [.. transient.Select(node => new DescentRow(node, potential.Value[node]))],
            },
        };
    }

    private static void Spread(MaxPlusMatrix arcs, int[] cycle, bool[] vanishes, List<Link> links)
    {
        Queue<int> pending = new(cycle);
        foreach (int node in cycle)
            vanishes[node] = true;
        while (pending.TryDequeue(out int from))
        {
            foreach ((int to, _) in arcs.Row(from).Where(arc => !vanishes[arc.Column]))
            {
                vanishes[to] = true;
                links.Add(new Link(to, Source.Arc, from));
                pending.Enqueue(to);
            }
        }
    }
}

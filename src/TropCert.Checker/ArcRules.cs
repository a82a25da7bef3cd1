namespace TropCert.Checker;

/// <summary>A bound on a coordinate. It is strict if x can meet it only where the objective is at least Δ.</summary>
internal readonly record struct Bound(Rational Value, bool Strict);

/// <summary>What follows from a_ij + x_j ≤ x_i on every arc, and from Ax = x.</summary>
internal static class ArcRules
{
    /// <summary>Each link bounds a new node, from a limit or along an arc from a node that is already bounded.</summary>
    public static void Chains(string section, Link[] links, bool upper, MaxPlusMatrix? a, Bound?[] bounds, Func<Step, Link, Bound> limit)
    {
        for (int index = 0; index < links.Length; index++)
        {
            (Step step, Link link) = (new Step(section, index), links[index]);
            if (bounds[step.InRange(link.Node, bounds.Length, "node")] is not null)
                throw Failure.At(step, $"node {link.Node + 1} already has a bound");
            if (link.Source != Source.Arc)
            {
                bounds[link.Node] = limit(step, link);
                continue;
            }

            if (a is null)
                throw Failure.At(step, "the problem has no matrix");
            Bound from = bounds[step.InRange(link.Index, bounds.Length, "node")] ?? throw Failure.At(step, $"node {link.Index + 1} has no bound yet");
            Rational value = upper ? from.Value - step.Entry(a, link.Index, link.Node) : from.Value + step.Entry(a, link.Node, link.Index);
            bounds[link.Node] = new Bound(value, from.Strict);
        }
    }

    /// <summary>Adding the arcs' inequalities around the cycle gives "its weight ≤ 0", unless all its coordinates are −∞.</summary>
    public static void PositiveCycle(Step step, MaxPlusMatrix a, int[] cycle)
    {
        Rational weight = Rational.Zero;
        for (int index = 0; index < cycle.Length; index++)
            weight += step.Entry(a, cycle[index], cycle[(index + 1) % cycle.Length]);
        if (weight.Sign <= 0)
            throw Failure.At(step, $"the arcs add up to {weight}, which is not above 0");
    }

    /// <summary>
    /// Bounds the listed nodes by their values. Every arc out of one must obey a_ij + g_j ≤ g_i, and lead to an earlier or
    /// unlisted node if it is tight. Returns whether any arc leads to an unlisted node.
    /// </summary>
    /// <remarks>With <paramref name="listedOnly"/>, arcs to unlisted nodes are ignored: the listed nodes then have only negative cycles.</remarks>
    public static bool Descent(DescentRow[] rows, MaxPlusMatrix a, Bound?[] bounds, bool listedOnly)
    {
        int[] rank = new int[a.Rows];
        for (int index = 0; index < rows.Length; index++)
        {
            Step step = new("descent", index);
            if (rank[step.InRange(rows[index].Node, a.Rows, "node")] != 0)
                throw Failure.At(step, $"node {rows[index].Node + 1} is listed twice");
            rank[rows[index].Node] = index + 1;
            bounds[rows[index].Node] = new Bound(rows[index].Value, Strict: false);
        }

        bool leaves = false;
        foreach ((int node, Rational value) in rows)
        {
            Step step = new("descent", rank[node] - 1);
            bool strict = true;
            for (int position = a.RowStart(node), end = a.RowEnd(node); position < end; position++)
            {
                int to = a.ColumnAt(position);
                leaves |= rank[to] == 0;
                if (listedOnly && rank[to] == 0)
                    continue;
                Bound target = bounds[to] ?? throw Failure.At(step, $"arc {node + 1}→{to + 1} leads to a node without a bound");
                Rational carried = a.ValueAt(position) + target.Value;
                if (carried < value)
                    continue;
                if (carried > value)
                    throw Failure.At(step, $"arc {node + 1}→{to + 1} gives {carried}, above the claimed {value}");
                if (rank[to] >= rank[node])
                    throw Failure.At(step, $"the tight arc {node + 1}→{to + 1} does not lead to an earlier node");
                strict &= target.Strict;
            }

            bounds[node] = new Bound(value, strict);
        }

        return leaves;
    }

    /// <summary>Entry <paramref name="row"/> of Ax.</summary>
    public static MaxPlus RowTimes(MaxPlusMatrix a, int row, Func<int, MaxPlus> x)
    {
        MaxPlus sum = MaxPlus.Zero;
        for (int position = a.RowStart(row), end = a.RowEnd(row); position < end; position++)
            sum += a.ValueAt(position) * x(a.ColumnAt(position));
        return sum;
    }

    public static void Solves(MaxPlusMatrix a, bool isEquality, Func<int, MaxPlus> x, string name)
    {
        for (int row = 0; row < a.Rows; row++)
        {
            MaxPlus product = RowTimes(a, row, x);
            if (isEquality ? product != x(row) : product > x(row))
                throw Failure.Wrong($"{name} violates row {row + 1} of Ax {(isEquality ? "=" : "≤")} x: the left side is {product} and the right side is {x(row)}");
        }
    }
}

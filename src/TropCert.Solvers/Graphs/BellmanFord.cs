namespace TropCert.Solvers;

/// <summary>
/// Tightens bounds along x_j ≤ x_i − a_ij, with Tarjan's subtree disassembly: when a bound improves, those derived from
/// it leave the queue. That keeps long chains from costing a pass for each arc, and finds a positive cycle as it closes.
/// </summary>
internal sealed class BellmanFord
{
    private const int Detached = -1;

    private readonly MaxPlusMatrix _arcs;
    private readonly Bounds _bounds;

    // The forest in preorder, as a ring through an extra root at index n.
    private readonly int[] _next;
    private readonly int[] _previous;
    private readonly int[] _depth;
    private readonly Queue<int> _queue;
    private readonly bool[] _queued;

    private BellmanFord(MaxPlusMatrix arcs, Bounds bounds)
    {
        int size = bounds.Size;
        (_arcs, _bounds, _queue, _queued) = (arcs, bounds, new Queue<int>(size), new bool[size]);
        (_next, _previous, _depth) = (new int[size + 1], new int[size + 1], new int[size + 1]);
        _next[size] = _previous[size] = size;
        for (int node = 0; node < size; node++)
            Attach(node, size);
    }

    /// <summary>Tightens bounds that are known at every node. Returns a positive cycle if there is one, or null.</summary>
    public static int[]? Tighten(MaxPlusMatrix arcs, Bounds bounds) => new BellmanFord(arcs, bounds).Run();

    private int[]? Run()
    {
        for (int leftInPass = 0; _queue.Count > 0; leftInPass--)
        {
            if (leftInPass == 0)
                leftInPass = StartPass();
            int node = _queue.Dequeue();
            _queued[node] = false;
            if (_depth[node] != Detached && Scan(node) is { } cycle)
                return cycle;
        }

        int[] order = new int[_bounds.Size];
        for (int step = 0, node = _next[^1]; step < order.Length; step++, node = _next[node])
            order[step] = node;
        _bounds.Order = order;
        return null;
    }

    // A pass over many nodes goes in the order in which their rows are stored, which spares the cache.
    private int StartPass()
    {
        if (_queue.Count > Math.Max(1_000, _queued.Length / 64))
        {
            _queue.Clear();
            for (int node = 0; node < _queued.Length; node++)
            {
                if (_queued[node])
                    _queue.Enqueue(node);
            }
        }

        return _queue.Count;
    }

    private int[]? Scan(int from)
    {
        (Rational value, bool strict) = (_bounds.Value[from], _bounds.Strict[from]);
        for (int position = _arcs.RowStart(from), end = _arcs.RowEnd(from); position < end; position++)
        {
            int to = _arcs.ColumnAt(position);
            Rational offer = value - _arcs.ValueAt(position);
            if (!_bounds.IsImprovedBy(to, offer, strict))
                continue;
            if (_depth[to] != Detached)
                DetachSubtree(to);
            if (_depth[from] == Detached)
                return CycleThrough(from, to);
            _bounds.Set(new Link(to, Source.Arc, from), offer, strict);
            Attach(to, from);
        }

        return null;
    }

    private void DetachSubtree(int top)
    {
        int after = _next[top];
        for (; _depth[after] > _depth[top]; after = _next[after])
            _depth[after] = Detached;
        (_next[_previous[top]], _previous[after], _depth[top]) = (after, _previous[top], Detached);
    }

    private void Attach(int node, int parent)
    {
        (_next[node], _previous[node], _depth[node]) = (_next[parent], parent, _depth[parent] + 1);
        _previous[_next[parent]] = node;
        _next[parent] = node;
        if (!_queued[node])
            _queue.Enqueue(node);
        _queued[node] = true;
    }

    /// <summary>The tree path from <paramref name="top"/> down to <paramref name="last"/>, turned to start at its least node.</summary>
    private int[] CycleThrough(int last, int top)
    {
        List<int> cycle = [last];
        while (cycle[^1] != top)
            cycle.Add(_bounds.Link[cycle[^1]].Index);
        cycle.Reverse();
        int start = cycle.IndexOf(cycle.Min());
        return [.. cycle[start..], .. cycle[..start]];
    }
}

namespace TropCert.Solvers;

/// <summary>The strongly connected components of a graph, by Tarjan's method without recursion.</summary>
internal sealed class Components
{
    private const int Open = -1;

    public Components(MaxPlusMatrix arcs)
        : this(Digraph.Of(arcs)) { }

    public Components(Digraph graph)
    {
        int size = graph.Nodes;
        (Of, Order, OnCycle) = (new int[size], new int[size], new bool[size]);
        Array.Fill(Of, Open);
        int[] visit = new int[size],
            low = new int[size],
            cursor = new int[size];
        Stack<int> path = new(),
            pending = new();
        int visited = 0,
            closed = 0;
        for (int start = 0; start < size; start++)
        {
            if (visit[start] == 0)
                Enter(start);
            while (path.TryPeek(out int node))
            {
                if (cursor[node] == graph.Starts[node + 1])
                {
                    Leave(path.Pop());
                    continue;
                }

                int to = graph.Targets[cursor[node]++];
                OnCycle[node] |= to == node;
                if (visit[to] == 0)
                    Enter(to);
                else if (Of[to] == Open)
                    low[node] = Math.Min(low[node], visit[to]);
            }
        }

        void Enter(int node)
        {
            visit[node] = low[node] = ++visited;
            cursor[node] = graph.Starts[node];
            path.Push(node);
            pending.Push(node);
        }

        void Leave(int node)
        {
            if (path.TryPeek(out int parent))
                low[parent] = Math.Min(low[parent], low[node]);
            if (low[node] != visit[node])
                return;
            bool several = pending.Peek() != node;
            int member = -1;
            while (member != node)
            {
                Order[closed++] = member = pending.Pop();
                Of[member] = Count;
                OnCycle[member] |= several;
            }

            Count++;
        }
    }

    public int Count { get; private set; }

    /// <summary>Each node's component. No arc leads to a component with a higher number.</summary>
    public int[] Of { get; }

    /// <summary>
    /// The nodes by ascending component, so that outside cycles each follows all those that its arcs lead to.
    /// </summary>
    public int[] Order { get; }

    public bool[] OnCycle { get; }

    /// <summary>The components of the arcs with a_ij + g_j = g_i, in the rows that are not skipped.</summary>
    public static Components OfTightArcs(MaxPlusMatrix arcs, Rational[] g, bool[]? skipped = null) =>
        new(TightArcs(arcs, g, skipped));

    public static MaxPlusMatrix TightArcs(MaxPlusMatrix arcs, Rational[] g, bool[]? skipped)
    {
        MaxPlusMatrix.RowBuilder tight = new();
        for (int row = 0; row < arcs.Rows; row++)
        {
            Rational level = g[row];
            int end = skipped?[row] == true ? arcs.RowStart(row) : arcs.RowEnd(row);
            for (int position = arcs.RowStart(row); position < end; position++)
            {
                arcs.PrefetchAhead(g, position);
                if (arcs.ValueAt(position) + g[arcs.ColumnAt(position)] == level)
                    tight.Add(arcs.ColumnAt(position), Rational.Zero);
            }

            tight.EndRow();
        }

        return tight.Build(arcs.Columns);
    }
}

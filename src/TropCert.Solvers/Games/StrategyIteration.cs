using System.Numerics;
using System.Runtime.CompilerServices;

namespace TropCert.Solvers;

/// <summary>
/// Finds the greatest solution x ≤ 0 of rows with fixed weights, or rows that trap their nodes at −∞.
/// </summary>
/// <remarks>
/// Each node is held down by one chosen row, or by none. A round moves each node that breaks a row to the row that it
/// breaks most, and Dijkstra's algorithm then finds how far the values must fall. A row is chosen only where it is
/// strictly broken, so every cycle of chosen rows is negative, and values that have no floor fall for ever. A round
/// touches only the nodes that hang on one that moved.
/// </remarks>
internal sealed class StrategyIteration<T>
    where T : struct, IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IComparisonOperators<T, T, bool>
{
    private const int None = -1;

    private readonly RowIndex _index;
    private readonly Rows _rows;
    private readonly T[] _weights;

    // For each node: its row, and the term of that row that gives it its value.
    private readonly int[] _chosen;
    private readonly int[] _parent;

    // For each row, its greatest term when it was last looked at. Only a fall of that term's node can break the row.
    private readonly int[] _support;

    // The nodes that fall in this round, with the highest value that each is known to keep.
    private readonly List<int> _falling = [];
    private readonly bool[] _isFalling;
    private readonly T[] _kept;

    // Nodes whose new value is certain, and those for which it is only the best so far, by how far they would fall.
    private readonly Stack<int> _certain = [];
    private readonly PriorityQueue<int, T> _tentative = new();
    private readonly List<int> _suspects = [];

    public StrategyIteration(RowIndex index, T[] weights)
    {
        (_index, _rows, _weights) = (index, index.Rows, weights);
        (_chosen, _parent, _support) = (new int[_rows.Nodes], new int[_rows.Nodes], new int[_rows.Count]);
        (Values, _kept, _isFalling) = (new T[_rows.Nodes], new T[_rows.Nodes], new bool[_rows.Nodes]);
        Array.Fill(_chosen, None);
        Array.Fill(_parent, None);
    }

    public T[] Values { get; }

    /// <summary>After a solution is found: for each row, a term that meets it.</summary>
    public int[] Support => _support;

    public int Rounds { get; private set; }

    /// <summary>The trapping rows, one for each of their nodes; empty if there is a solution. No row may be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Run()
    {
        for (int row = 0; row < _rows.Count; row++)
            ChooseIfBroken(row);
        while (_falling.Count > 0)
        {
            LongArithmetic.StopIfAbandoned();
            Rounds++;
            AddDependants();
            if (Fall() < _falling.Count)
                return _falling.FindAll(node => _isFalling[node]).ConvertAll(node => _chosen[node]);
            _falling.Clear();
            foreach (int row in _suspects)
                ChooseIfBroken(row);
            _suspects.Clear();
        }

        return [];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T ValueOf(int term) => _weights[term] + Values[_rows.Target(term)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseIfBroken(int row)
    {
        int best = _rows.Start(row);
        T greatest = ValueOf(best);
        for (int term = best + 1, end = _rows.End(row); term < end; term++)
        {
            T value = ValueOf(term);
            if (value > greatest)
                (best, greatest) = (term, value);
        }

        _support[row] = best;
        int node = _rows.Owner(row);
        if (greatest >= (_isFalling[node] ? _kept[node] : Values[node]))
            return;
        (_chosen[node], _kept[node]) = (row, greatest);
        MarkFalling(node);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkFalling(int node)
    {
        if (!_isFalling[node])
            _falling.Add(node);
        (_isFalling[node], _parent[node]) = (true, None);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddDependants()
    {
        for (int next = 0; next < _falling.Count; next++)
        {
            int node = _falling[next];
            for (int place = _index.IncomingStart[node]; place < _index.IncomingStart[node + 1]; place++)
            {
                int term = _index.Incoming[place];
                int owner = _rows.Owner(_index.RowOf[term]);
                if (_parent[owner] == term)
                    MarkFalling(owner);
            }
        }
    }

    /// <summary>Gives the falling nodes their new values, and returns how many have one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Fall()
    {
        foreach (int node in _falling)
        {
            int row = _chosen[node];
            for (int term = _rows.Start(row), end = _rows.End(row); term < end; term++)
            {
                if (!_isFalling[_rows.Target(term)])
                    Offer(node, row, term);
            }
        }

        int landed = 0;
        while (_certain.TryPop(out int node) || _tentative.TryDequeue(out node, out _))
        {
            if (!_isFalling[node])
                continue;
            Land(node);
            landed++;
        }

        return landed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int node, int row, int term)
    {
        T value = ValueOf(term);
        if (_parent[node] != None && value <= _kept[node])
            return;
        (_parent[node], _kept[node]) = (term, value);
        if (_rows.End(row) - _rows.Start(row) == 1)
            _certain.Push(node);
        else
            _tentative.Enqueue(node, Values[node] - value);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Land(int node)
    {
        bool fell = _kept[node] < Values[node];
        (Values[node], _isFalling[node]) = (_kept[node], false);
        _support[_chosen[node]] = _parent[node];
        for (int place = _index.IncomingStart[node]; place < _index.IncomingStart[node + 1]; place++)
        {
            int term = _index.Incoming[place];
            int row = _index.RowOf[term];
            int owner = _rows.Owner(row);
            if (_chosen[owner] != row)
            {
                if (fell && _support[row] == term)
                    _suspects.Add(row);
            }
            else if (_isFalling[owner])
            {
                Offer(owner, row, term);
            }
        }
    }
}

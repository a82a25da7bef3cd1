namespace TropCert.Solvers;

/// <summary>
/// One row for each of some nodes, whose terms all lead to those nodes and join them into one strong component. Below
/// its level every cycle of terms is negative, so that the rows have no finite solution.
/// </summary>
internal sealed class Trap
{
    private readonly Rows _rows;
    private readonly int[] _members;
    private readonly Func<int, int> _placeOf;

    private Trap(Rows rows, int[] members, Func<int, int> placeOf) =>
        (_rows, _members, _placeOf) = (rows, members, placeOf);

    /// <summary>Whether no term has t, so that the rows hold at no level.</summary>
    public bool IsPermanent => Terms.All(term => _rows.Slope(term).Sign == 0);

    private IEnumerable<int> Terms => _members.SelectMany(_rows.TermsOf);

    /// <summary>The traps among rows that belong to different nodes, and whose terms lead only to those.</summary>
    public static IEnumerable<Trap> Among(Rows rows, List<int> closed)
    {
        int[] places = new int[rows.Nodes];
        for (int place = 0; place < closed.Count; place++)
            places[rows.Owner(closed[place])] = place;
        MaxPlusMatrix arcs = Arcs(rows, closed, node => places[node], (_, _) => true);
        Components components = new(arcs);
        bool[] leaks = new bool[components.Count];
        for (int from = 0; from < closed.Count; from++)
        {
            for (int arc = arcs.RowStart(from); arc < arcs.RowEnd(from); arc++)
                leaks[components.Of[from]] |= components.Of[from] != components.Of[arcs.ColumnAt(arc)];
        }

        IEnumerable<int> inTraps = components.Order.Where(place => !leaks[components.Of[place]]);
        foreach (IGrouping<int, int> component in inTraps.GroupBy(place => components.Of[place]))
        {
            int[] members = [.. component.Select(place => closed[place])];
            for (int place = 0; place < members.Length; place++)
                places[rows.Owner(members[place])] = place;
            yield return new Trap(rows, members, node => places[node]);
        }
    }

    /// <summary>The least t at which some cycle is not negative. The trap must not be permanent.</summary>
    public Rational Level(Func<Rows, Rational> leastLevel)
    {
        if (_members.Any(row => _rows.End(row) - _rows.Start(row) > 1))
            return -leastLevel(Reversed());
        (Rational constant, Rational slope) = (0, 0);
        foreach (int term in Terms)
            (constant, slope) = (constant + _rows.Constant(term), slope + _rows.Slope(term));
        return (-constant / slope).Reduced();
    }

    /// <summary>The certificate that the rows have no solution below the trap's level, or at any if it has none.</summary>
    public ListedRow[] Listed(Rational level)
    {
        Func<int, Rational> valueOf = new LevelSolver(Reversed()).At(-level).ValueOf;
        Rational[] values = [.. Enumerable.Range(0, _members.Length).Select(valueOf)];

        // Cycles without t are negative, so the tight terms without t leave an order.
        MaxPlusMatrix tight = Arcs(_rows, _members, _placeOf, IsTightWithoutT);
        return Array.ConvertAll(new Components(tight).Order, place => new ListedRow(_members[place], values[place]));

        bool IsTightWithoutT(int place, int term) =>
            _rows.Slope(term).Sign == 0 && _rows.Constant(term) + values[_placeOf(_rows.Target(term))] == values[place];
    }

    private static MaxPlusMatrix Arcs(
        Rows rows,
        IReadOnlyList<int> members,
        Func<int, int> placeOf,
        Func<int, int, bool> keeps
    )
    {
        MaxPlusMatrix.EntryBuilder arcs = new();
        for (int place = 0; place < members.Count; place++)
        {
            for (int term = rows.Start(members[place]); term < rows.End(members[place]); term++)
            {
                if (keeps(place, term))
                    arcs.Add(place, placeOf(rows.Target(term)), Rational.Zero);
            }
        }

        return arcs.Build(members.Count, members.Count);
    }

    /// <summary>Rows with one term each that say a + h·t + g_j ≤ g_i of every term, at the level −t.</summary>
    private Rows Reversed()
    {
        Rows.Builder reversed = new();
        for (int place = 0; place < _members.Length; place++)
        {
            foreach (int term in _rows.TermsOf(_members[place]))
            {
                reversed.AddTerm(place, -_rows.Constant(term), _rows.Slope(term));
                reversed.EndRow(_placeOf(_rows.Target(term)));
            }
        }

        return reversed.Build(_members.Length);
    }
}

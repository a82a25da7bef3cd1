namespace TropCert.Formats;

/// <summary>A graph as it was read from a list of arcs.</summary>
/// <param name="Nodes">The names, in the order in which the arcs number them.</param>
/// <param name="Arcs">The arcs.</param>
/// <param name="Scale">The unit of their weights.</param>
/// <param name="HasOwnOrder">Whether the file gives that order, and it does not merely follow from the arcs.</param>
internal sealed record NamedGraph(string[] Nodes, ArcList Arcs, TimeScale Scale, bool HasOwnOrder)
{
    public CycleRatioProblem ToProblem() =>
        new(Nodes.Length, Arcs) { Names = NamedMatrix.CountFromOne(Nodes) ? null : Nodes };

    public NamedMatrix ToMatrix(Reading reading)
    {
        reading.Remarks.Note("an arc from i to j is entry (i, j)");
        if (Arcs.Tokens.Any(tokens => tokens != Rational.One))
            reading.Remarks.Note("not used: the tokens, which only --problem cycle-ratio counts");
        SparseEntries entries = new(reading, Nodes.Length, Nodes.Length);
        foreach (GraphArc arc in Arcs)
            entries.Add(arc.From, arc.To, arc.Weight);
        return new NamedMatrix(entries.OfGraph(), reading.Remarks)
        {
            RowNames = Nodes,
            ColumnNames = Nodes,
            Scale = Scale,
            IsOfArcs = true,
            HasOwnOrder = HasOwnOrder,
        };
    }
}

/// <summary>Reads a table with an arc in each row as a graph.</summary>
internal sealed class ArcTable(Table table)
{
    private readonly ArcColumns _columns = new(table);
    private readonly Dictionary<string, int> _places = [];
    private readonly List<string> _names = [];
    private readonly ArcList.Builder _arcs = new();
    private readonly List<long> _absent = [];
    private bool _hasTwoWayEdges;

    private Remarks Remarks => table.Reading.Remarks;

    private InputOptions Options => table.Reading.Options;

    public static NamedGraph Read(Table table)
    {
        using (table)
            return new ArcTable(table).Read();
    }

    private NamedGraph Read()
    {
        Remarks.Note(_columns.Note);
        table.LearnNumbers(
            [_columns.Weight],
            _columns.Tokens is { } column ? [column] : [],
            table.Header?[_columns.Weight]
        );
        foreach (string declared in table.GivenGraph?.Nodes ?? [])
            Add(declared);
        while (table.Next())
            ReadRow();
        Remarks.NotUsed(_absent, "no arc", table.RowNoun);
        if (_hasTwoWayEdges)
            Remarks.Note("each undirected edge is two opposite arcs");
        TimeScale scale = table.FinishQuantities();
        ArcList read = _arcs.Build();
        ArcList arcs = WithoutZeros(new ArcList(read.From, read.To, scale.Applied(read.Weights), read.Tokens));
        Remarks.Weigh(_columns.Direction.EvidenceFrom(_names.Count, arcs));
        Remarks.Weigh(
            table.GivenGraph is { EdgesMakeNodes: false }
                ? Evidence.Specification
                : Misspellings.AreNone(_names, Options)
        );
        Misspellings.NoteLooseEnds(_names, arcs, Remarks);
        return InOrder(arcs, scale);
    }

    private void ReadRow()
    {
        (int from, int to) = (Node(_columns.From), Node(_columns.To));
        MaxPlus weight = _columns.Unit is { } unit
            ? table.Quantity(_columns.Weight, unit)
            : table.Entry(_columns.Weight);
        if (!weight.IsFinite)
        {
            _absent.Add(table.Line);
            return;
        }

        Rational tokens = Tokens();
        _arcs.Add(from, to, weight.Value, tokens);
        if (_columns.Direction.IsBothWays() && from != to)
        {
            _arcs.Add(to, from, weight.Value, tokens);
            _hasTwoWayEdges = true;
        }
    }

    private int Add(string name)
    {
        _names.Add(name);
        return _places[name] = _names.Count - 1;
    }

    private int Node(int column)
    {
        ReadOnlySpan<char> name = table[column].Trim().TrimEnd('\x1A');
        if (_places.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int place))
            return place;
        string? fault =
            name.IsWhiteSpace() ? "the cell is empty"
            : name is ['#', ..] && Cells.LooksNumeric(name) ? $"the cell has no value, but {Wording.Quote(name)}"
            : table.GivenGraph is { EdgesMakeNodes: false } ? $"the file declares no node {Wording.Quote(name)}"
            : null;
        return fault is null ? Add(name.ToString()) : throw table.Error(column, fault);
    }

    private Rational Tokens()
    {
        if (_columns.Tokens is not { } column)
            return Rational.One;
        if (table[column].IsWhiteSpace())
        {
            return Options.Absent == MaxPlus.One
                ? Rational.Zero
                : throw table.Error(column, "the cell is empty; if the arc has no tokens, write 0 or add --absent 0");
        }

        Rational tokens = table.Number(column);
        return tokens.Sign >= 0
            ? tokens
            : throw table.Error(column, $"the arc has {tokens} tokens, and they must not be negative");
    }

    private ArcList WithoutZeros(ArcList arcs) =>
        Absence.OfZeroArcs(_names.Count, arcs, Options).AcceptedBy(Remarks)
            ? arcs.Picked([.. Enumerable.Range(0, arcs.Count).Where(arc => arcs.Weights[arc].Sign != 0)])
            : arcs;

    /// <summary>Nodes that are whole numbers come in ascending order.</summary>
    private NamedGraph InOrder(ArcList arcs, TimeScale scale)
    {
        bool areDeclared = table.GivenGraph is { EdgesMakeNodes: false };
        if (!_names.TrueForAll(name => name.All(char.IsAsciiDigit)))
            return new NamedGraph([.. _names], arcs, scale, HasOwnOrder: areDeclared);
        string[] sorted = [.. _names.OrderBy(name => name.Length).ThenBy(name => name, StringComparer.Ordinal)];
        int[] ranks = new int[sorted.Length];
        for (int rank = 0; rank < sorted.Length; rank++)
            ranks[_places[sorted[rank]]] = rank;
        return new NamedGraph(
            sorted,
            arcs.Renumbered(node => ranks[node]),
            scale,
            HasOwnOrder: !areDeclared || sorted.SequenceEqual(_names)
        );
    }
}

using TropCert.Verification;

namespace TropCert.Claims;

/// <summary>
/// Facts about single entries, without quantifiers. Each holds at every size, once each index symbol is given a
/// suitable index, so if they contradict each other there is no counterexample at any size. Which facts are stated
/// affects only what can be proved.
/// </summary>
/// <param name="table">Makes the index symbols.</param>
/// <param name="generations">The last generation of index symbols that may be made.</param>
/// <param name="mostFacts">Beyond this many, the grounding gives up.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Grounding(TermTable table, int generations, int mostFacts, CancellationToken cancellation)
{
    private readonly List<Truth> _facts = [];
    private readonly Dictionary<Cell, SymbolicScalar> _values = [];
    private readonly Dictionary<(Cell, Pulls), int> _pulled = [];
    private readonly Dictionary<Cell, IndexSymbol> _attained = [];
    private readonly HashSet<Cell> _dominating = [];
    private readonly List<Action> _universals = [];
    private readonly Dictionary<(IndexSymbol, IndexSymbol), Truth> _sameness = [];
    private int _firstGeneration;

    public SymbolicMeaning Meaning { get; } = new(cancellation);

    public LiveCells Live { get; } = new();

    /// <summary>Whether one more generation would add anything.</summary>
    public bool WasCutShort { get; private set; }

    public int Facts => _facts.Count;

    /// <summary>The entries that have a real of their own.</summary>
    public IEnumerable<(Cell Cell, SymbolicScalar Value)> Unknowns =>
        _values.Where(each => each.Key.IsUnknown).Select(each => (each.Key, each.Value));

    public void Add(Truth fact)
    {
        if (_facts.Count > mostFacts)
            throw new TooManyFactsException();
        _facts.Add(fact);
    }

    public void Add(Truth condition, Truth fact) => Add(Meaning.Any([Meaning.Not(condition), fact]));

    /// <summary>A symbol for an index that exists; null beyond the last generation.</summary>
    public IndexSymbol? Witness(Size size, int generation)
    {
        if (size == Size.One)
            return IndexSymbol.Only;
        WasCutShort |= generation > generations;
        return generation > generations ? null : Live.Add(table.NewIndex(size, generation));
    }

    /// <summary>States something once for each case, as cases come up.</summary>
    public void ForEach<T>(Func<IEnumerable<T>> cases, Action<T> state)
    {
        HashSet<T> done = [];
        _universals.Add(() => Array.ForEach([.. cases().Where(done.Add)], state));
    }

    /// <summary>The entry's value, with the facts that hold it back.</summary>
    public SymbolicScalar Value(Cell cell, Pulls pulls, int generation)
    {
        Pull(cell, pulls, generation);
        return Value(cell);
    }

    /// <summary>Finishes the statements so far, and lets the indices of later ones start at this generation.</summary>
    public void ContinueAt(int generation)
    {
        Saturate();
        _firstGeneration = generation;
    }

    public void Finish(IEnumerable<Size> sizes)
    {
        Saturate();
        foreach (Size size in sizes.Where(size => Live.Indices(size).Count == 0))
            Witness(size, generation: 0);
        Saturate();
        StateCongruence();
    }

    public Formula ToFormula() => new QueryBuilder(Meaning).Build(Meaning.All(_facts));

    private void Saturate()
    {
        (int, int) before;
        do
        {
            before = (_facts.Count, _pulled.Count);
            Live.Refresh();
            for (int next = 0; next < _universals.Count; next++)
            {
                cancellation.ThrowIfCancellationRequested();
                _universals[next]();
            }
        } while (before != (_facts.Count, _pulled.Count));
    }

    private SymbolicScalar Value(Cell cell)
    {
        if (_values.TryGetValue(cell, out SymbolicScalar? known))
            return known;
        if (cell.IsUnknown)
            return _values[cell] = Meaning.Variable(knownFinite: Live.FiniteVariables.Contains(cell.Term));
        SymbolicScalar[] sources = Array.ConvertAll(cell.Sources, Value);
        return _values[cell] = cell.Term.Kind switch
        {
            TermKind.Constant => Meaning.Constant(cell.Term.Value),
            TermKind.Identity => Meaning.OnlyIf(AreSame(cell.Row, cell.Column), Meaning.Constant(MaxPlus.One)),
            TermKind.Sum => Meaning.Max(sources),
            TermKind.Scaling or TermKind.Product => sources.Aggregate(Meaning.Times),
            TermKind.ScalarPower => Meaning.Power(sources[0], cell.Term.Value.Value),
            TermKind.PseudoInverse => Meaning.Power(sources[0], -1),
            _ => sources.Single(),
        };
    }

    private void Pull(Cell cell, Pulls pulls, int generation)
    {
        generation = Math.Min(generation, Math.Max(cell.NextGeneration, _firstGeneration));
        if (_pulled.GetValueOrDefault((cell, pulls), int.MaxValue) <= generation)
            return;
        _pulled[(cell, pulls)] = generation;
        if (pulls.HasFlag(Pulls.Finite))
            Live.Add(cell);
        if (cell.InnerSize is { } size)
        {
            if ((pulls & Pulls.Up) != 0)
                Attain(cell, size, pulls, generation);
            if ((pulls & Pulls.Down) != 0 && _dominating.Add(cell))
                ForEach(() => Live.InnerIndices(cell, size), inner => Dominate(cell, inner));
            return;
        }

        bool isNegated =
            cell.Term is { Kind: TermKind.PseudoInverse } or { Kind: TermKind.ScalarPower, Value.Value.Sign: < 0 };
        Pulls reversed =
            (pulls & (Pulls.Finite | Pulls.Infinite))
            | (pulls.HasFlag(Pulls.Greater) ? Pulls.Smaller : 0)
            | (pulls.HasFlag(Pulls.Smaller) ? Pulls.Greater : 0);
        foreach (Cell source in cell.Sources)
            Pull(source, isNegated ? reversed : pulls, generation);
    }

    /// <summary>A maximum is at most its term at some index.</summary>
    private void Attain(Cell cell, Size size, Pulls pulls, int generation)
    {
        if (!_attained.TryGetValue(cell, out IndexSymbol? inner))
        {
            // An entry that need only be finite seldom matters, so its index comes a generation later.
            if ((inner = Witness(size, pulls.HasFlag(Pulls.Greater) ? generation : generation + 1)) is null)
                return;
            _attained[cell] = inner;
            Add(Meaning.AtMost(Value(cell), cell.Factors(inner).Select(Value).Aggregate(Meaning.Times)));
        }

        Array.ForEach(cell.Factors(inner), factor => Pull(factor, Pulls.Up, Math.Max(generation, inner.Generation)));
    }

    /// <summary>A maximum is at least its term at any index.</summary>
    private void Dominate(Cell cell, IndexSymbol inner)
    {
        int generation = Math.Max(cell.NextGeneration, inner.Generation + 1);
        IEnumerable<SymbolicScalar> factors = cell.Factors(inner)
            .Select(factor => Value(factor, Pulls.Down, generation));
        Add(Meaning.AtMost(factors.Aggregate(Meaning.Times), Value(cell)));
    }

    private Truth AreSame(IndexSymbol first, IndexSymbol second)
    {
        if (first == second)
            return Truth.True;
        (IndexSymbol, IndexSymbol) pair = first.Number < second.Number ? (first, second) : (second, first);
        return _sameness.TryGetValue(pair, out Truth? known) ? known : _sameness[pair] = Meaning.FreeFlag();
    }

    /// <summary>Where two symbols are the same index, as a finite entry of I says, their entries are equal.</summary>
    private void StateCongruence()
    {
        Cell[] cells = [.. Unknowns.Select(each => each.Cell)];
        (ILookup<IndexSymbol, Cell> byRow, ILookup<IndexSymbol, Cell> byColumn) = (
            cells.ToLookup(cell => cell.Row),
            cells.ToLookup(cell => cell.Column)
        );
        foreach (((IndexSymbol first, IndexSymbol second), Truth areSame) in _sameness)
        {
            IEnumerable<(Cell, Cell)> pairs =
            [
                .. byRow[first].Select(cell => (cell, cell with { Row = second })),
                .. byColumn[first].Select(cell => (cell, cell with { Column = second })),
            ];
            foreach ((Cell one, Cell other) in pairs.Where(pair => _values.ContainsKey(pair.Item2)))
            {
                Add(
                    areSame,
                    Meaning.All([Meaning.AtMost(Value(one), Value(other)), Meaning.AtMost(Value(other), Value(one))])
                );
            }
        }
    }
}

/// <summary>A grounding is past the size that its attempt allows.</summary>
internal sealed class TooManyFactsException : Exception;

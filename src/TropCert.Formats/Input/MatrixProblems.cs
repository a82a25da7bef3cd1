namespace TropCert.Formats;

/// <summary>Makes the problem that --problem names from a file's matrix or arcs, and the vectors of --let.</summary>
internal sealed class MatrixProblems(string file, InputOptions options, Remarks remarks)
{
    private readonly Kind _kind = options.Kind ?? Kind.CycleRatio;
    private readonly RowMatching _matching = new(remarks);

    private ModelData Lets => options.Lets?.Value ?? ModelData.None;

    public static bool Makes(Kind? kind) => kind is not (null or Kind.Location or Kind.Model);

    public ProblemInput Read(Content content)
    {
        try
        {
            if (content.Table is { } table && ListsArcs(table))
                return OfArcs(table);
            if (options.NamesColumns)
                throw Error("a flag names a column that has no use there, since this is no table of arcs");
            return content.Graph is { } graph ? Input(graph) : OfMatrix(MatrixLoader.Of(content, remarks));
        }
        catch (InvalidProblemException fault)
        {
            throw Error(fault.Message);
        }
    }

    private static string[]? EntryNames(NamedMatrix? vector) =>
        vector?.Matrix.Columns == 1 ? vector.RowNames : vector?.ColumnNames;

    private InputException Error(string cause) => new($"{file}: {cause}");

    private ProblemInput Input(Problem problem, string[]? columns = null) =>
        new(problem, file) { Coordinates = columns, IsFromMatrix = true };

    private bool ListsArcs(Table table) =>
        (_kind is Kind.CycleRatio or Kind.Eigen && ArcSigns.AreDeclared(table))
        || (_kind == Kind.CycleRatio && ArcSigns.AreLikely(table));

    private ProblemInput OfArcs(Table table)
    {
        if ((options.AddendColumn ?? options.RadiusColumn ?? options.LabelColumn) is not null)
            throw Error("a flag names a column that has no use there, since this is a table of arcs");
        CycleRatioProblem graph = ArcTable.Read(table);
        if (_kind == Kind.CycleRatio)
            return Input(graph);
        if (graph.Arcs.Any(arc => arc.Tokens != Rational.One))
            remarks.Note("not used: the tokens, which only --problem cycle-ratio counts");
        IEnumerable<(int, int, Rational)> entries = graph.Arcs.Select(arc => (arc.From, arc.To, arc.Weight));
        MaxPlusMatrix a = MaxPlusMatrix.Sparse(graph.Dimension, graph.Dimension, entries);
        if (a.FiniteCount < graph.Arcs.Count)
            remarks.Note("of parallel arcs, the greatest weight holds");
        return Input(new EigenProblem(a) { Names = graph.Names });
    }

    private ProblemInput OfMatrix(NamedMatrix named)
    {
        if (_kind is Kind.Approximation or Kind.Equation)
            return _kind == Kind.Equation ? Equation(named) : Approximation(named);
        if (named.Matrix.Rows != named.Matrix.Columns)
        {
            string advice = _kind == Kind.FixedPoint ? "" : "; if it lists arcs, add --columns FROM,TO,WEIGHT";
            throw Error($"the matrix is {named.Matrix.Rows}×{named.Matrix.Columns}, but must be square{advice}");
        }

        (MaxPlusMatrix a, string[]? names) = _matching.Aligned(named);
        if (_kind == Kind.FixedPoint)
            return Input(new FixedPointProblem(a, options.FixedPointType ?? ConstraintType.Equality), names);
        if (_kind == Kind.Eigen)
            return Input(new EigenProblem(a) { Names = names });
        remarks.Note("read as a matrix: each finite entry (i, j) is an arc from i to j, with one token");
        return Input(new CycleRatioProblem(a.Rows, ArcList.Of(a)) { Names = names });
    }

    private ProblemInput Equation(NamedMatrix a)
    {
        RequireOnly("d");
        RationalVector d = Vector("d", a.RowNames) ?? throw Error("Ax = d needs --let d=FILE");
        return Input(new EquationProblem(a.Matrix, d), a.ColumnNames);
    }

    private ProblemInput Approximation(NamedMatrix a)
    {
        RequireOnly("b", "c");
        if (Vector("b", a.RowNames) is { } b)
            return Input(new ApproximationProblem(b, a.Matrix, Vector("c", a.RowNames)), a.ColumnNames);
        if (Math.Min(a.Matrix.Rows, a.Matrix.Columns) > 1)
            throw Error("an approximation needs --let b=FILE");
        remarks.Note("without --let b, this vector is b, and A is the identity");
        string[]? names = EntryNames(a);
        return Input(new ApproximationProblem(Finite("b", a.Matrix), null, Vector("c", names)), names);
    }

    private void RequireOnly(params string[] names)
    {
        if (Lets.Values.Keys.Except(names).Except(Lets.Spent).FirstOrDefault() is { } stray)
            throw Error($"this problem takes only {Wording.Series(names)} from --let, and not {stray}");
    }

    private RationalVector? Vector(string name, string[]? rows)
    {
        if (!Lets.Values.TryGetValue(name, out MaxPlusMatrix? value))
            return null;
        RationalVector vector = Finite(name, value);
        string[]? names = EntryNames(Lets.Files.GetValueOrDefault(name));
        return _matching.OrderOf(names, rows, $"the entries of {name}") is { } order ? vector.Gather(order) : vector;
    }

    private RationalVector Finite(string name, MaxPlusMatrix value)
    {
        if (Math.Min(value.Rows, value.Columns) != 1)
            throw Error($"{name} is {value.Rows}×{value.Columns}, but must be one row or one column");
        return value.FiniteCount == Math.Max(value.Rows, value.Columns)
            ? RationalVector.From(value.FiniteEntries.Select(entry => entry.Value))
            : throw Error($"{name} has a -inf entry, but must be finite");
    }
}

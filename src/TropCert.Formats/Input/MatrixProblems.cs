namespace TropCert.Formats;

/// <summary>Makes the problem that --problem names from a file's matrix or arcs, and from the vectors of --let.</summary>
internal sealed class MatrixProblems(string file, InputOptions options, Remarks remarks)
{
    private ModelData Lets => options.Lets?.Value ?? ModelData.None;

    public static bool Makes(Kind? kind) => kind is not (null or Kind.Location or Kind.Model);

    public ProblemInput Read(Kind kind, Content content)
    {
        try
        {
            if (content.Graph is { } given)
                return Input(given);
            bool takesArcs = kind is Kind.CycleRatio or Kind.Eigen;
            if (
                takesArcs
                && content.Table is { } table
                && (ArcColumns.AreDeclared(table) || (kind == Kind.CycleRatio && ArcColumns.AreLikely(table)))
            )
            {
                RequireNoFlags(options with { Columns = null, WeightColumn = null }, "a table of arcs");
                CycleRatioProblem graph = ArcTable.Read(table);
                return Input(kind == Kind.Eigen ? EigenOf(graph) : graph);
            }

            RequireNoFlags(options, "a matrix");
            return OfMatrix(kind, MatrixLoader.Of(content, remarks));
        }
        catch (InvalidProblemException fault)
        {
            throw new InputException($"{file}: {fault.Message}");
        }
    }

    private static string Listed(string[] names) => Wording.Abridged(names, name => Wording.Quote(name));

    private ProblemInput Input(Problem problem, string[]? columns = null) =>
        new(problem, file) { Coordinates = columns, IsFromMatrix = true };

    private void RequireNoFlags(InputOptions rest, string content)
    {
        if (rest.NamesColumns)
        {
            throw new InputException(
                $"{file}: this is read as {content}, and a flag names a column that has no use there"
            );
        }
    }

    private ProblemInput OfMatrix(Kind kind, NamedMatrix named)
    {
        if (kind is Kind.Approximation or Kind.Equation)
            return kind == Kind.Equation ? Equation(named) : Approximation(named);
        if (named.Matrix.Rows != named.Matrix.Columns)
        {
            string advice = kind == Kind.FixedPoint ? "" : "; if it lists arcs, add --columns FROM,TO,WEIGHT";
            throw new InputException(
                $"{file}: the matrix is {named.Matrix.Rows}×{named.Matrix.Columns}, but must be square{advice}"
            );
        }

        (MaxPlusMatrix a, string[]? names) = Aligned(named);
        if (kind == Kind.FixedPoint)
            return Input(new FixedPointProblem(a, options.FixedPointType ?? ConstraintType.Equality), names);
        remarks.Note("a finite entry (i, j) is an arc from i to j" + (kind == Kind.Eigen ? "" : ", with one token"));
        return Input(
            kind == Kind.Eigen
                ? new EigenProblem(a) { Names = names }
                : new CycleRatioProblem(a.Rows, ArcList.Of(a)) { Names = names }
        );
    }

    private EigenProblem EigenOf(CycleRatioProblem graph)
    {
        if (graph.Arcs.Any(arc => arc.Tokens != Rational.One))
            remarks.Note("not used: the tokens, which only --problem cycle-ratio counts");
        MaxPlusMatrix a = MaxPlusMatrix.Sparse(
            graph.Dimension,
            graph.Dimension,
            graph.Arcs.Select(arc => (arc.From, arc.To, arc.Weight))
        );
        if (a.FiniteCount < graph.Arcs.Count)
            remarks.Note("of parallel arcs, the greatest weight holds");
        return new EigenProblem(a) { Names = graph.Names };
    }

    /// <summary>A square matrix with its columns in the order of its rows, and the names of both.</summary>
    private (MaxPlusMatrix Matrix, string[]? Names) Aligned(NamedMatrix named)
    {
        string[]? names = named.RowNames ?? named.ColumnNames;
        if (named is { RowNames: { } rows, ColumnNames: { } columns })
        {
            int[] asTheyStand = [.. Enumerable.Range(0, rows.Length)];
            named = named.Picked(asTheyStand, OrderOf(columns, rows, "the columns") ?? asTheyStand);
            names = NamedMatrix.OnlyCount(rows) && !NamedMatrix.OnlyCount(named.ColumnNames ?? rows) ? columns : rows;
        }

        bool tellApart =
            names is not null && names.Distinct().Count() == names.Length && !names.Any(string.IsNullOrWhiteSpace);
        return (named.Matrix, tellApart && !NamedMatrix.CountFromOne(names ?? []) ? names : null);
    }

    /// <summary>For each row, the place of its name among the others; null if they go by position.</summary>
    private int[]? OrderOf(string[] names, string[] rows, string what)
    {
        if (names.SequenceEqual(rows))
            return null;
        int[]? order = NamedMatrix.Order(names, rows) ?? NamedMatrix.Order(names.Select(Loosely), rows.Select(Loosely));
        if (order is not null)
        {
            remarks.Note($"{what} are matched to the rows by name");
        }
        else if (!NamedMatrix.OnlyCount(names) && !NamedMatrix.OnlyCount(rows))
        {
            remarks.Guess(
                $"{what} {Listed(names)} are matched to the rows {Listed(rows)} by position",
                "the same names in both"
            );
        }

        return order;

        // R turns the spaces in a column's name into points.
        static string Loosely(string name) => name.ToUpperInvariant().Replace('.', ' ');
    }

    private ProblemInput Equation(NamedMatrix a)
    {
        RequireOnly("d");
        RationalVector d = Vector("d", a.RowNames) ?? throw new InputException($"{file}: Ax = d needs --let d=FILE");
        return Input(new EquationProblem(a.Matrix, d), a.ColumnNames);
    }

    private ProblemInput Approximation(NamedMatrix a)
    {
        RequireOnly("b", "c");
        if (Vector("b", a.RowNames) is { } b)
            return Input(new ApproximationProblem(b, a.Matrix, Vector("c", a.RowNames)), a.ColumnNames);
        if (Math.Min(a.Matrix.Rows, a.Matrix.Columns) > 1)
            throw new InputException($"{file}: an approximation needs --let b=FILE");
        remarks.Note("without --let b, this vector is b, and A is the identity");
        string[]? names = EntryNames(a);
        return Input(new ApproximationProblem(Finite("b", a.Matrix), null, Vector("c", names)), names);
    }

    private static string[]? EntryNames(NamedMatrix vector) =>
        vector.Matrix.Columns == 1 ? vector.RowNames : vector.ColumnNames;

    private void RequireOnly(params string[] names)
    {
        if (Lets.Values.Keys.Except(names).Except(Lets.Spent).FirstOrDefault() is { } stray)
        {
            throw new InputException(
                $"--let {stray}: this problem takes A from {file}, and only {Wording.Series(names)} from --let"
            );
        }
    }

    private RationalVector? Vector(string name, string[]? rows)
    {
        if (!Lets.Values.TryGetValue(name, out MaxPlusMatrix? value))
            return null;
        RationalVector vector = Finite(name, value);
        string[]? names = Lets.Files.TryGetValue(name, out NamedMatrix? named) ? EntryNames(named) : null;
        bool bothNamed = names is not null && names.Length == rows?.Length;
        return bothNamed && OrderOf(names ?? [], rows ?? [], $"the entries of {name}") is { } order
            ? vector.Gather(order)
            : vector;
    }

    private RationalVector Finite(string name, MaxPlusMatrix value)
    {
        if (Math.Min(value.Rows, value.Columns) != 1)
        {
            throw new InputException(
                $"{file}: {name} is {value.Rows}×{value.Columns}, but must be one row or one column"
            );
        }

        return value.FiniteCount == Math.Max(value.Rows, value.Columns)
            ? RationalVector.From(value.FiniteEntries.Select(entry => entry.Value))
            : throw new InputException($"{file}: {name} has a -inf entry, but must be finite");
    }
}

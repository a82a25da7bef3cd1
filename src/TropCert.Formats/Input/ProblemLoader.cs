namespace TropCert.Formats;

/// <summary>Reads problems from a file of any supported format, and adds the parts that flags give.</summary>
internal sealed class ProblemLoader(InputOptions options)
{
    // Read once, for all the lines of a batch.
    private NamedMatrix? _constraint;

    private bool WantsMatrix => MatrixProblems.Makes(options.Kind);

    public InputFile Open(string path) =>
        WantsMatrix ? MatrixLoader.Open(path, options) : InputFile.Open(path, options.Charset);

    public ProblemInput ReadOne(string path)
    {
        using InputFile file = Open(path);
        return ReadOne(file);
    }

    public ProblemInput ReadOne(InputFile file)
    {
        if (!JsonLines.IsBatch(file))
        {
            Purpose purpose = WantsMatrix ? Purpose.Matrix : Purpose.Points;
            return Read(new Reading(file, options, purpose) { TakesGraph = options.Kind is null or Kind.CycleRatio });
        }

        return JsonLines.Read(file).Take(2).ToList() is [var line]
            ? Read(line)
            : throw new InputException($"{file.Name}: this command takes exactly one problem");
    }

    public ProblemInput Read(JsonLine line)
    {
        Remarks remarks = new(line.File, options);
        return Completed(FromJson(line.Text, line.File, line.Number, remarks), remarks);
    }

    private ProblemInput Read(Reading reading)
    {
        ProblemInput input =
            FileFormat.IsJson(reading) && !reading.File.IsZip ? FromJsonFile(reading)
            : options.Kind == Kind.Model || NotationText.IsModel(reading) ? FromModelFile(reading.File)
            : FromContent(reading, FileFormat.OpenAny(reading));
        if (reading.File.GuessedCodePage)
            reading.Remarks.Note(TextDecoding.GuessNote);
        return Completed(input, reading.Remarks);
    }

    private ProblemInput FromContent(Reading reading, Content content)
    {
        if (WantsMatrix || content.Graph is not null)
            return new MatrixProblems(reading.File.Name, options, reading.Remarks).Read(content);
        Table table = content.Table ?? throw FileFormat.Mismatch(reading, "in sparse form");
        bool namesNoAxis = table.Header?.All(name => AxisName.Of(name) is null) == true;
        if (options is { Kind: null, Columns: null } && namesNoAxis && ArcSigns.NamedEnds(table) is not null)
        {
            reading.Remarks.Guess(
                "the header is that of a table of arcs, but the rows are taken as points",
                "--problem cycle-ratio or --problem location"
            );
        }

        return PointTable.Read(table);
    }

    private ProblemInput FromModelFile(InputFile file)
    {
        RequireNoColumns(file.Name, "a model");
        return new ProblemInput((options.Lets?.Value ?? ModelData.None).Bind(NotationText.Read(file), []), file.Name);
    }

    private ProblemInput FromJsonFile(Reading reading)
    {
        ArraySegment<byte> text = reading.File.ReadToEnd();
        return GeoJson.Matches(text) || reading.File.Extension == ".GEOJSON"
            ? PointTable.Read(GeoJson.Open(reading, text))
            : FromJson(text, reading.File.Name, null, reading.Remarks);
    }

    private ProblemInput FromJson(ReadOnlyMemory<byte> text, string file, long? line, Remarks remarks)
    {
        RequireNoColumns(file, "JSON");
        if (!WantsMatrix || !MatrixJson.Matches(text.Span))
            return new ProblemInput(ProblemReader.Read(text, file, line, options.Lets?.Value), file);
        MaxPlusMatrix matrix = JsonCursor.Read<MaxPlusMatrix>(text, file, line ?? 1, MatrixJson.ReadFile);
        return new MatrixProblems(file, options, remarks).Read(matrix);
    }

    private void RequireNoColumns(string file, string format)
    {
        if (options.NamesColumns)
            throw new InputException($"{file}: flags that name columns apply to tables, and this is {format}");
    }

    private ProblemInput Completed(ProblemInput input, Remarks remarks)
    {
        RequireFlagsApply(input);
        foreach (string doubt in (input.Problem as ModelProblem)?.Doubts ?? [])
            remarks.Doubt(doubt);
        ModelData lets = options.Lets?.Value ?? ModelData.None;
        Problem problem = options.ChangesProblem ? WithFlags(input, remarks) : input.Problem;
        if (problem is CycleRatioProblem graph && options.Sense is { } sense)
            problem = new CycleRatioProblem(graph.Dimension, graph.Arcs, sense) { Names = graph.Names };
        return input with
        {
            Problem = problem,
            IndexNames = problem is ModelProblem model ? lets.IndexNames(model, remarks) : [],
            Notes = [.. remarks.Notes, .. lets.Notes],
            Warnings = [.. remarks.Warnings, .. _constraint?.Remarks.Warnings ?? [], .. lets.Warnings],
        };
    }

    private void RequireFlagsApply(ProblemInput input)
    {
        Kind kind = input.Problem.Kind;
        bool takesLets = kind == Kind.Model || (input.IsFromMatrix && kind is Kind.Approximation or Kind.Equation);
        string? fault = options switch
        {
            { Kind: { } asked } when asked != kind =>
                $"this problem is \"{KindJson.Of(kind).Name}\", but --problem says {KindJson.Of(asked).Name}",
            { Lets: not null } when !takesLets =>
                "--let applies to models only, and to a matrix with --problem equation or approximation",
            { Sense: not null } when kind != Kind.CycleRatio => "--sense applies to cycle-ratio problems only",
            { FixedPointType: not null } when !(input.IsFromMatrix && kind == Kind.FixedPoint) =>
                "--type applies only to a matrix with --problem fixed-point",
            _ => null,
        };
        if (fault is not null)
            throw new InputException($"{input.Source}: {fault}");
    }

    private LocationProblem WithFlags(ProblemInput input, Remarks remarks)
    {
        if (input.Problem is not LocationProblem problem)
        {
            const string Flags = "--equality, --inequality, --lower, --upper and --metric";
            throw new InputException($"{input.Source}: {Flags} apply to location problems only");
        }

        CoordinateOrder order = new(input, options, remarks);
        if ((options.Lower ?? options.Upper) is not null)
            order.TakeAsItStands("the bounds");
        try
        {
            return new LocationProblem(problem.Points)
            {
                Addends = problem.Addends,
                Weights = problem.Weights,
                Radii = problem.Radii,
                Lower = Either(problem.Lower, options.Lower, "lower"),
                Upper = Either(problem.Upper, options.Upper, "upper"),
                Constraint = Either(problem.Constraint, ConstraintFor(problem, order, remarks), "constraint"),
                Metric = options.Metric ?? problem.Metric,
            };
        }
        catch (InvalidProblemException fault)
        {
            string? source = fault.Key == "A" ? options.Constraint?.Source : input.Source;
            throw new InputException($"{source}: {fault.Message}");
        }

        T? Either<T>(T? fromFile, T? fromFlag, string key)
            where T : class =>
            fromFile is not null && fromFlag is not null
                ? throw new InputException($"{input.Source}: the file has \"{key}\" and a flag gives it too; keep one")
                : fromFile ?? fromFlag;
    }

    private Constraint? ConstraintFor(LocationProblem problem, CoordinateOrder order, Remarks remarks)
    {
        if (options.Constraint is not var (type, source))
            return null;

        // --separator and --sheet describe the file of points.
        InputOptions own = options with { Separator = null, Sheet = null, MatrixSize = problem.Dimension };
        _constraint ??= MatrixLoader.Load(source, own);
        remarks.Notes.AddRange(_constraint.Remarks.Notes.Select(note => $"matrix: {note}"));
        return new Constraint(type, order.Arrange(_constraint));
    }
}

namespace TropCert.Formats;

/// <summary>Reads problems from a file of any supported format, and adds the parts that flags give.</summary>
internal sealed class ProblemLoader(InputOptions options)
{
    private Constraint? Constraint => field ??= options.Constraint is (var type, { } source)
        ? new Constraint(type, MatrixLoader.Load(source, new InputOptions { DecimalMark = options.DecimalMark, Warn = options.Warn }))
        : null;

    public ProblemInput ReadOne(string path)
    {
        using InputFile file = InputFile.Open(path);
        return ReadOne(file);
    }

    public ProblemInput ReadOne(InputFile file)
    {
        if (!JsonLines.IsBatch(file))
            return Read(file);
        return JsonLines.Read(file).Take(2).ToList() is [var line] ? Read(line) : throw new InputException($"{file.Name}: this command takes exactly one problem");
    }

    public ProblemInput Read(JsonLine line) => FromJson(line.Text, line.File, line.Number);

    public ProblemInput Read(InputFile file)
    {
        if (file.IsZip)
            return WithFlags(PointTable.Read(Workbook.Open(file, options), options));
        if (file.FirstMark == 0)
            throw new InputException($"{file.Name}: the file is empty, or is not text");
        if (file.FirstMark == '{' || file.Extension == ".JSON")
            return FromJson(file.ReadToEnd(), file.Name, 1);
        if (Tsplib.Matches(file))
            return WithFlags(Tsplib.Read(file, options));
        return WithFlags(PointTable.Read(BracketLiteral.Matches(file) ? BracketLiteral.Open(file, options) : TextTable.Open(file, options), options));
    }

    private ProblemInput FromJson(ReadOnlySpan<byte> text, string file, long firstLine) => options.NamesColumns
        ? throw new InputException($"{file}: flags that name columns apply to tables, and this is JSON")
        : WithFlags(new ProblemInput(ProblemReader.Read(text, file, firstLine), file));

    private ProblemInput WithFlags(ProblemInput input)
    {
        if (!options.ChangesProblem)
            return input;
        if (input.Problem is not LocationProblem problem)
            throw new InputException($"{input.Source}: --equality, --inequality, --lower, --upper and --metric apply to location problems only");
        try
        {
            return input with
            {
                Problem = new LocationProblem(problem.Points)
                {
                    Addends = problem.Addends,
                    Weights = problem.Weights,
                    Radii = problem.Radii,
                    Lower = Either(problem.Lower, options.Lower, "lower"),
                    Upper = Either(problem.Upper, options.Upper, "upper"),
                    Constraint = Either(problem.Constraint, Constraint, "constraint"),
                    Metric = options.Metric ?? problem.Metric,
                },
            };
        }
        catch (InvalidProblemException fault)
        {
            throw new InputException($"{(fault.Key == "A" ? options.Constraint?.Source : input.Source)}: {fault.Message}");
        }

        T? Either<T>(T? fromFile, T? fromFlag, string key)
            where T : class => fromFile is not null && fromFlag is not null
                ? throw new InputException($"{input.Source}: the file has \"{key}\" and a flag gives it too; keep one")
                : fromFile ?? fromFlag;
    }
}

namespace TropCert.Formats;

/// <summary>Decides which coordinate each row of a constraint, and each bound, belongs to.</summary>
internal sealed class CoordinateOrder(ProblemInput input, InputOptions options, Remarks remarks)
{
    // From the strictest likeness to the loosest.
    private static readonly Func<string, string?>[] _spellings =
    [
        name => name,
        name => name.ToUpperInvariant(),
        ColumnNames.Standard,
        name => AxisName.Of(name)?.Axis,
    ];

    /// <summary>For values without names, which follow the coordinates' order, whatever the file's is.</summary>
    public void TakeAsItStands(string what)
    {
        if (input is { IsReordered: true, Coordinates: { } names })
        {
            Guess(
                $"{what} are taken in the order {Wording.Quoted(names)}, which is not the order of the file's columns"
            );
        }
    }

    /// <summary>The matrix with its rows and columns in the order of the coordinates.</summary>
    public MaxPlusMatrix Arrange(NamedMatrix named)
    {
        int size = input.Problem.Dimension;
        if (named.Matrix.Rows != size || named.Matrix.Columns != size)
            return named.Matrix;
        string[]? rows = named.RowNames ?? named.ColumnNames;
        string[]? columns = named.ColumnNames ?? named.RowNames;
        if (rows is null || columns is null)
        {
            TakeAsItStands("the matrix's rows and columns");
            return named.Matrix;
        }

        (int[]? rowOrder, int[]? columnOrder) = (Matched(rows), Matched(columns));
        if ((rowOrder ?? columnOrder) is not { } either)
            return Unmatched(named, rows, columns);
        if (rowOrder is null || columnOrder is null)
            RequireNoOtherNames(rowOrder is null ? rows : columns);
        remarks.Note("the matrix's rows and columns are matched to the coordinates by name");
        return named.Picked(rowOrder ?? either, columnOrder ?? either).Matrix;
    }

    /// <summary>For each coordinate, the place of its name; null unless all are there.</summary>
    private int[]? Matched(string[] names) =>
        input.Coordinates is not { } coordinates
            ? null
            : _spellings
                .Select(spelling => NamedMatrix.Order(names.Select(spelling), coordinates.Select(spelling)))
                .FirstOrDefault(order => order is not null);

    private MaxPlusMatrix Unmatched(NamedMatrix named, string[] rows, string[] columns)
    {
        int[] asTheyStand = [.. Enumerable.Range(0, columns.Length)];
        int[] rowOrder = NamedMatrix.Order(rows, columns) ?? asTheyStand;
        string[] axes = [.. columns.Select(name => AxisName.Of(name)?.Axis ?? name)];
        if (
            input.Coordinates is { } coordinates
            && (IsMisplaced(rows, coordinates) || IsMisplaced(columns, coordinates))
        )
        {
            throw Mismatch(IsMisplaced(columns, coordinates) ? columns : rows);
        }

        if (NamedMatrix.OnlyCount(columns))
        {
            TakeAsItStands("the matrix's rows and columns");
        }
        else if (input.Coordinates is { } names && !NamedMatrix.OnlyCount(names))
        {
            (string own, string wanted) = (Wording.Quoted(columns), Wording.Quoted(names));
            Guess($"the matrix's names {own} are not the coordinates {wanted}, and are taken in order");
        }
        else if (axes is ["y", "x", ..] or ["lon", "lat"] or ["lat", "lon"])
        {
            Guess(
                $"the points' coordinates have no names, and are taken to be {Wording.Quoted(columns)} as in the matrix"
            );
        }
        else
        {
            remarks.Note($"the matrix's rows and columns are taken in the order {Wording.Quoted(columns)}");
        }

        return named.Picked(rowOrder, asTheyStand).Matrix;
    }

    // Some name is a coordinate's, but stands in another coordinate's place.
    private static bool IsMisplaced(string[] names, IReadOnlyList<string> coordinates)
    {
        HashSet<string> known = [.. coordinates.Select(ColumnNames.Standard)];
        return !NamedMatrix.OnlyCount(names)
            && names
                .Select(ColumnNames.Standard)
                .Index()
                .Any(name => known.Contains(name.Item) && ColumnNames.Standard(coordinates[name.Index]) != name.Item);
    }

    // One side of the matrix has the coordinates' names, so the other must have them too, or mere numbers.
    private void RequireNoOtherNames(string[] unmatched)
    {
        if (!NamedMatrix.OnlyCount(unmatched))
            throw Mismatch(unmatched);
    }

    private InputException Mismatch(string[] names) =>
        new(
            $"{options.Constraint?.Source}: the matrix has the names {Wording.Quoted(names)}, "
                + $"but the coordinates are {Wording.Quoted(input.Coordinates ?? [])}; "
                + "rename them, or choose others with --columns"
        );

    // --columns states the order, and a problem in JSON has no columns to choose from.
    private void Guess(string choice)
    {
        if (options.Columns is null && input.IsFromTable)
            remarks.Guess(choice, "--columns, in the matrix's and the bounds' order");
        else
            remarks.Note(choice);
    }
}

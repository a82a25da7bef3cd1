namespace TropCert.Formats;

/// <summary>Reads a table as a matrix, with the names in its header and its first column.</summary>
internal sealed class MatrixTable
{
    private const string RowNameFlags = "--row-names yes or --row-names no";

    private readonly Table _table;
    private readonly InputOptions _options;

    // A matrix in a workbook may start further to the right.
    private readonly int _margin;

    private MatrixTable(Table table)
    {
        (_table, _options) = (table, table.Reading.Options);
        _margin = Enumerable
            .Range(0, table.Width - 1)
            .TakeWhile(j => table.Header?[j] is null or "" && table.Sample.TrueForAll(row => row[j] == ""))
            .Count();
    }

    private Remarks Remarks => _table.Reading.Remarks;

    private int Width => _table.Width - _margin;

    public static NamedMatrix Read(Table table)
    {
        using (table)
            return new MatrixTable(table).Read();
    }

    private NamedMatrix Read()
    {
        if (ListsArcs())
        {
            string flag = ArcSigns.NamedEnds(_table) is null ? ", and --columns FROM,TO,WEIGHT" : "";
            throw _table.LayoutError(
                "this table lists arcs, and is no matrix; save it in DIMACS or Matrix Market format, "
                    + $"or give it as INPUT with --problem cycle-ratio or --problem eigen{flag}"
            );
        }

        bool named = Width > 1 && (_options.HasRowNames ?? HasRowNames());
        int first = _margin + (named ? 1 : 0);
        _table.LearnNumbers([.. Enumerable.Range(first, _table.Width - first)]);
        MaxPlusMatrix.RowBuilder builder = new();
        (List<string> rowNames, HashSet<string> seen) = ([], []);
        while (_table.Next())
        {
            RequireEmptyMargin();
            if (named)
                rowNames.Add(RowName(seen));
            for (int column = first; column < _table.Width; column++)
            {
                if (_table.Entry(column) is { IsFinite: true } entry)
                    builder.Add(column - first, entry.Value);
            }

            builder.EndRow();
        }

        NamedMatrix matrix = WithoutHeaderOfNumbers(
            new NamedMatrix(builder.Build(_table.Width - first), Remarks)
            {
                RowNames = named ? [.. rowNames] : null,
                ColumnNames = _table.Header?[first..],
            }
        );
        if (rowNames is [_, .., var last] && Cells.NamesTotal(last) && _options.HasRowNames is null)
        {
            Remarks.Guess(
                $"{Wording.Quote(last)} could be a summary, and is taken as a row",
                "--row-names yes, or remove it"
            );
        }

        if (matrix.ColumnNames is { } columns)
            Remarks.Note($"the columns are named {Wording.Quoted(columns)}");
        if (matrix.RowNames is { } rows)
            Remarks.Note($"the rows are named {Wording.Quoted(rows)}");
        return matrix;
    }

    private bool ListsArcs() =>
        _options.HasRowNames is null
        && _table.Header?.Select(ColumnNames.Standard).SkipWhile(name => name == "").ToArray()
            is ["from", "to", _, ..]
                or ["source", "target", _, ..]
                or ["src", "dst", _, ..]
                or ["tail", "head", _, ..]
                or ["row", "col" or "column", _]
                or ["i", "j", "v" or "w" or "x" or "value" or "weight"];

    private bool HasRowNames()
    {
        string[] cells = [.. _table.Sample.Select(row => row[_margin])];
        string[]? header = _table.Header?[_margin..];
        if (header is null && !_table.IsGuessed)
            return false;
        if (!cells.Any(cell => Cells.LooksNumeric(cell) || EntryText.LooksLikeEntry(cell)))
        {
            // A square of cells, or names such as 2pi, may be entries in a spelling that is not known here.
            bool likeEntries =
                Width == cells.Length || cells.Any(cell => cell is not [var first, ..] || !char.IsLetter(first));
            if (likeEntries && header is null && _options.MatrixSize is null)
            {
                Remarks.Guess(
                    $"{Wording.Quoted(cells)} in the first column are taken as the rows' names",
                    RowNameFlags
                );
            }

            return true;
        }

        if (header is [var corner, .. var names])
        {
            bool cornerOverNumbers = Cells.IsText(corner) && names.All(name => Cells.LooksNumeric(name));
            if (corner == "" || ColumnNames.IsIdentifier(corner) || cornerOverNumbers)
                return true;
            if (cells.Distinct().Count() == cells.Length && cells.All(names.ToHashSet().Contains))
                return true;
        }

        bool counts = cells.Length > 1 && ColumnNames.CountsRows(_table.Sample, _margin);
        if (_options.MatrixSize is { } size)
            return Width == size + 1 && (counts || header is not null || _options.HasHeader == true);
        if (counts && (header is not null || Width == cells.Length + 1))
            Remarks.Guess($"column {_table.NameOf(_margin)} counts the rows, and is taken as entries", RowNameFlags);
        return false;
    }

    private void RequireEmptyMargin()
    {
        for (int column = 0; column < _margin; column++)
        {
            if (!_table[column].IsWhiteSpace())
                throw _table.Error(column, "this column is empty in the first rows, but not here");
        }
    }

    private string RowName(HashSet<string> seen)
    {
        string name = _table[_margin].Trim().ToString();
        if (name is ['(', ..] && _options.HasRowNames is null && PointCell.IsMarked(name))
            throw _table.Error(_margin, "this lists a sparse matrix without its size; save it in Matrix Market format");
        if (seen.Add(name) || _options.HasRowNames == true)
            return name;
        throw _table.Error(
            _margin,
            $"{Wording.Quote(name)} is not a number, and as a row's name it is repeated; "
                + "write the entries as numbers, or add --row-names yes"
        );
    }

    // A constraint's size shows whether a first row of numbers is a header.
    private NamedMatrix WithoutHeaderOfNumbers(NamedMatrix matrix)
    {
        if (_options.MatrixSize is not { } size)
        {
            if (_table.MayStartWithHeader)
                _table.GuessFirstRowIsData();
            return matrix;
        }

        bool allowed = _table.Header is null && _table.IsGuessed && (_options.HasHeader ?? _table.MayStartWithHeader);
        if (!allowed || matrix.Matrix.Rows != size + 1 || matrix.Matrix.Columns != size)
            return matrix;
        NamedMatrix body = matrix.Picked([.. Enumerable.Range(1, size)], [.. Enumerable.Range(0, size)]);
        return body with { ColumnNames = _table.Sample[0].Cells[(_table.Width - size).._table.Width] };
    }
}

using System.Xml;

namespace TropCert.Formats;

/// <summary>The rows of one worksheet, with a mark in each cell that has no value of its own.</summary>
/// <param name="reading">The workbook's file.</param>
/// <param name="part">The sheet's XML.</param>
/// <param name="strings">The workbook's shared strings.</param>
/// <param name="numbers">The workbook's number styles.</param>
internal sealed class Sheet(Reading reading, byte[] part, List<string> strings, StoredNumbers numbers)
{
    // The format's own limits.
    private const int MostRows = 1_048_576;
    private const int MostColumns = 16_384;

    private readonly bool[] _isHiddenColumn = new bool[MostColumns];
    private readonly SortedSet<long> _hiddenColumns = [];
    private readonly List<long> _hiddenRows = [];
    private int _nextColumn;

    /// <summary>
    /// Whether the workbook asks to be recalculated, as it does when a library has stored 0 for every formula.
    /// </summary>
    public bool MayHavePlaceholders { get; init; }

    public bool HasNumbers() => StoredRows(false).Any(row => row.Cells.Exists(cell => Cells.LooksNumeric(cell)));

    public IEnumerable<TableRow> Rows()
    {
        MergedCells merged = new(part.AsSpan().IndexOf("mergeCell"u8) < 0 ? [] : [.. MergedRanges()]);
        bool skipsHidden = reading.Options.UseHidden == false;
        (long total, int width) = (0, 0);
        foreach ((int number, bool hidden, List<string> cells) in merged.Marked(StoredRows(HasOnlyPlaceholders())))
        {
            if (cells.Count == 0)
                continue;
            width = Math.Max(width, cells.Count);
            if ((total += width) > InputLimits.SheetCells)
                throw reading.Error($"the sheet spans more than the limit of {InputLimits.SheetCells} cells");
            _hiddenColumns.UnionWith(
                cells
                    .Index()
                    .Where(cell => _isHiddenColumn[cell.Index] && cell.Item != "")
                    .Select(cell => cell.Index + 1L)
            );
            if (hidden)
                _hiddenRows.Add(number);
            if (!(hidden && skipsHidden))
            {
                yield return new TableRow(
                    number,
                    [.. cells.Where((_, column) => !(skipsHidden && _isHiddenColumn[column]))]
                );
            }
        }

        Remark(_hiddenRows, "row");
        Remark([.. _hiddenColumns], "column");
    }

    private void Remark(List<long> hidden, string noun)
    {
        if (reading.Options.UseHidden == false)
        {
            reading.Remarks.NotUsed(hidden, "hidden", noun);
        }
        else if (reading.Options.UseHidden is null && hidden.Count > 0)
        {
            reading.Remarks.Guess(
                $"{Remarks.Numbered(noun, hidden)}: hidden, and read like the others",
                "--hidden use or --hidden skip"
            );
        }
    }

    private bool HasOnlyPlaceholders() =>
        MayHavePlaceholders
        && Package
            .Elements(part)
            .Where(xml => xml.LocalName == "c")
            .Select(Stored)
            .All(cell => !cell.HasFormula || cell.Value is null or "" or "0");

    private IEnumerable<CellRange> MergedRanges()
    {
        foreach (XmlReader xml in Package.Elements(part).Where(xml => xml.LocalName == "mergeCell"))
        {
            string[] corners = (xml["ref"] ?? "").Split(':');
            ((int top, int left), (int bottom, int right)) = (Place(corners[0]), Place(corners[^1]));
            yield return new CellRange(top, left, bottom, right);
        }
    }

    private IEnumerable<SheetRow> StoredRows(bool distrustFormulas)
    {
        SheetRow? row = null;
        foreach (XmlReader xml in Package.Elements(part))
        {
            if (xml is { LocalName: "col", Depth: 2 } && IsSet(xml["hidden"]))
            {
                int first = Number(xml["min"], MostColumns, "column");
                _isHiddenColumn
                    .AsSpan(first - 1, Math.Max(0, Number(xml["max"], MostColumns, "column") - first + 1))
                    .Fill(true);
            }
            else if (xml is { LocalName: "row", Depth: 2 })
            {
                int number = Number(xml["r"] ?? $"{(row?.Number ?? 0) + 1}", MostRows, "row");
                if (number <= row?.Number)
                    throw reading.Error($"row {number} comes after row {row.Number}, so the workbook is damaged");
                if (row is not null)
                    yield return row;
                row = new SheetRow(number, IsSet(xml["hidden"]) || xml["ht"] == "0", []);
                _nextColumn = 0;
            }
            else if (xml is { LocalName: "c", Depth: 3 } && row is not null)
            {
                AddCell(xml, row, distrustFormulas);
            }
        }

        if (row is not null)
            yield return row;
    }

    private static bool IsSet(string? flag) => flag is "1" or "true";

    private static (bool HasFormula, string? Value) Stored(XmlReader xml)
    {
        (bool hasFormula, string? value) = (false, null);
        foreach ((string element, string text) in Package.Texts(xml))
        {
            hasFormula |= element == "f";
            value = element is "v" or "t" ? value + text : value;
        }

        return (hasFormula, value);
    }

    private void AddCell(XmlReader xml, SheetRow row, bool distrustFormulas)
    {
        string? place = xml["r"];
        (int own, int column) = place is null ? (row.Number, _nextColumn) : Place(place);
        if (own != row.Number || column < _nextColumn || column >= MostColumns)
            throw reading.Error($"row {row.Number} has a cell out of its place, so the workbook is damaged");
        _nextColumn = column + 1;
        (string? type, string? style) = (xml["t"], xml["s"]);
        (bool hasFormula, string? value) = Stored(xml);

        // Only a formula that gives text can have an empty result.
        string text =
            hasFormula && (distrustFormulas || value is null || (value == "" && type != "str")) ? Cells.Uncalculated
            : string.IsNullOrEmpty(value)
                ? type == "e" ? "#ERROR!"
                    : ""
            : type switch
            {
                null or "n" => numbers.Text(value, style),
                "s" => int.TryParse(value, out int index) && (uint)index < (uint)strings.Count
                    ? strings[index]
                    : throw reading.Error(
                        $"row {row.Number} has a text that is not in the workbook, so the workbook is damaged"
                    ),
                "b" => IsSet(value) ? "TRUE" : "FALSE",
                "e" => Cells.LooksNumeric(value) ? value : "#ERROR!",
                _ => value,
            };
        if (text.Trim() != "")
            row.Set(column, text.Trim());
    }

    /// <summary>The row from 1 and the column from 0 of a name such as B7.</summary>
    private (int Row, int Column) Place(string name)
    {
        string letters = string.Concat(name.TakeWhile(char.IsAsciiLetter)).ToUpperInvariant();
        int column = letters.Length <= 3 ? letters.Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1) : 0;
        return (Number(name[letters.Length..], MostRows, "row"), Number($"{column}", MostColumns, "column") - 1);
    }

    private int Number(string? text, int most, string noun) =>
        int.TryParse(text, out int number) && number >= 1 && number <= most
            ? number
            : throw reading.Error(
                $"the sheet has a {noun} {Wording.Quote(text)}, outside the limit of 1 to {most} for a workbook"
            );
}

internal sealed record SheetRow(int Number, bool IsHidden, List<string> Cells)
{
    public void Set(int column, string text)
    {
        while (Cells.Count <= column)
            Cells.Add("");
        Cells[column] = text;
    }
}

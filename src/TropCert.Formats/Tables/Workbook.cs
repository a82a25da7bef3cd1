using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace TropCert.Formats;

/// <summary>Opens the one sheet of an .xlsx workbook that holds numbers, or the one that --sheet names.</summary>
internal static class Workbook
{
    public static Table Open(InputFile file, InputOptions options) => new(new ListedRows(file.Name, Rows(file, options.Sheet)), options);

    private static IEnumerable<TableRow> Rows(InputFile file, string? sheet)
    {
        using MemoryStream stream = new();
        stream.Write(file.ReadToEnd());
        using IExcelDataReader reader = Guarded(file, () => OpenReader(stream, file.Name));
        Guarded(file, () => MoveToSheet(reader, file.Name, sheet));
        for (long line = 1; Guarded(file, () => reader.Read() ? CellsOf(reader) : null) is { } cells; line++)
            yield return new TableRow(line, cells);
    }

    // The library throws many kinds of exception for a damaged workbook.
    private static T Guarded<T>(InputFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw new InputException($"{file.Name}: this is not a readable .xlsx workbook: {Wording.Printable(error.Message)}");
        }
    }

    private static IExcelDataReader OpenReader(MemoryStream stream, string file)
    {
        // A zip entry never unpacks to more than its declared length.
        using (ZipArchive archive = new(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            if (archive.Entries.Sum(entry => Math.Min(entry.Length, Limits.UnpackedWorkbookBytes + 1)) > Limits.UnpackedWorkbookBytes)
                throw new InputException($"{file}: the workbook unpacks to more than the limit of {Limits.UnpackedWorkbookBytes} bytes; save the sheet as CSV");
        }

        using (ZipArchive archive = new(stream, ZipArchiveMode.Update, leaveOpen: true))
            archive.Entries.Where(entry => entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)).ToList().ForEach(KeepErrorsAsText);
        stream.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateOpenXmlReader(stream);
    }

    // The library reads an error such as #DIV/0! as an empty cell, which for a radius would mean "no limit".
    private static void KeepErrorsAsText(ZipArchiveEntry sheet)
    {
        using Stream content = sheet.Open();
        using StreamReader reader = new(content, Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        string xml = reader.ReadToEnd();
        string mended = xml.Replace(" t=\"e\"", " t=\"str\"").Replace(" t='e'", " t='str'");
        if (mended.Length == xml.Length)
            return;
        content.SetLength(0);
        content.Write(Encoding.Latin1.GetBytes(mended));
    }

    private static int MoveToSheet(IExcelDataReader reader, string file, string? asked)
    {
        List<(int Index, string Name, bool HasNumbers)> sheets = [];
        do
        {
            if ((long)reader.RowCount * reader.FieldCount > Limits.SheetCells)
                throw new InputException($"{file}: sheet {Wording.Quote(reader.Name)} spans more than the limit of {Limits.SheetCells} cells");
            bool hasNumbers = false;
            while (asked is null && !hasNumbers && reader.Read())
                hasNumbers = CellsOf(reader).Any(cell => Cells.LooksNumeric(cell));
            sheets.Add((sheets.Count, reader.Name, hasNumbers));
        }
        while (reader.NextResult());

        string names = Wording.Abridged(sheets, sheet => Wording.Quote(sheet.Name));
        int chosen = sheets.FindAll(sheet => asked is null ? sheet.HasNumbers : sheet.Name.Equals(asked, StringComparison.OrdinalIgnoreCase)) switch
        {
            [var only] => only.Index,
            [] => throw new InputException(asked is null ? $"{file}: no sheet holds numbers" : $"{file}: there is no sheet {Wording.Quote(asked)}; the sheets are {names}"),
            _ => throw new InputException($"{file}: several sheets hold numbers; choose one of {names} with --sheet"),
        };
        reader.Reset();
        for (int index = 0; index < chosen; index++)
            reader.NextResult();
        return chosen;
    }

    private static string[] CellsOf(IExcelDataReader reader) => [.. Enumerable.Range(0, reader.FieldCount).Select(column => reader.GetValue(column) switch
    {
        // Excel stores a double; its shortest decimal is what was typed. As a fraction, it has no decimal mark to guess.
        double number when double.IsFinite(number) => Rational.Parse(number.ToString("R", CultureInfo.InvariantCulture)).ToString(),
        null => "",
        DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? "",
    })];
}

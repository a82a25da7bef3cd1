using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace TropCert.Formats;

/// <summary>
/// A workbook's numbers as text. A cell's style may show that its number is a date, and so no coordinate.
/// </summary>
internal sealed partial class StoredNumbers
{
    private readonly List<bool> _isDateStyle = [];
    private readonly DateTime _firstDay;

    public StoredNumbers(byte[]? styles, bool countsFrom1904)
    {
        _firstDay = countsFrom1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);
        Dictionary<string, string> formats = [];
        string list = "";
        foreach (XmlReader xml in styles is null ? [] : Package.Elements(styles))
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            if ((list, xml.LocalName) is ("numFmts", "numFmt"))
                formats[xml["numFmtId"] ?? ""] = xml["formatCode"] ?? "";
            else if ((list, xml.LocalName) is ("cellXfs", "xf"))
                _isDateStyle.Add(IsDate(xml["numFmtId"] ?? "0", formats));
        }
    }

    public string Text(string stored, string? style)
    {
        if (
            !double.TryParse(stored, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            || !double.IsFinite(number)
        )
        {
            return stored;
        }

        if (int.TryParse(style, out int index) && _isDateStyle.ElementAtOrDefault(index))
        {
            return number is > -1e5 and < 1e6
                ? _firstDay.AddDays(number).ToString("s", CultureInfo.InvariantCulture)
                : "a date";
        }

        // Excel stores a double; its shortest decimal is what was typed. As a fraction, it has no decimal mark to
        // guess.
        return Rational.Parse(number.ToString("R", CultureInfo.InvariantCulture)).ToString();
    }

    private static bool IsDate(string id, Dictionary<string, string> formats) =>
        formats.TryGetValue(id, out string? code)
            ? NotCodes().Replace(code, "").Any("dmyhsDMYHS".Contains)
            : int.TryParse(id, out int builtIn)
                && builtIn is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    // Quoted and escaped text, padding, colours and locales.
    [GeneratedRegex(
        """
            "[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|Standard
            """,
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NotCodes();
}

using System.CommandLine;
using TropCert.Formats;

namespace TropCert.Cli;

/// <summary>The flags that settle how a table is written.</summary>
internal sealed class TableFlags
{
    private readonly Option<char?> _separator = Flags.Parsed<char>("--separator", "comma|semicolon|tab|space|bar", "What separates a table's cells", "comma, semicolon, tab, space or bar", text =>
        text.ToUpperInvariant() switch { "COMMA" or "," => ',', "SEMICOLON" or ";" => ';', "TAB" or "\\T" => '\t', "SPACE" => ' ', "BAR" or "|" => '|', _ => null });

    private readonly Option<char?> _decimal = Flags.Parsed<char>("--decimal", "point|comma", "A table's decimal mark; the other mark groups thousands", "point or comma", text =>
        text.ToUpperInvariant() switch { "POINT" or "." => '.', "COMMA" or "," => ',', _ => null });

    private readonly Option<int?> _header = Flags.Choice("--header", ["yes", "no"], "Whether a table has a header");
    private readonly Option<string?> _sheet = Flags.Text("--sheet", "NAME", "The sheet of a workbook");

    public Option[] All => [_separator, _decimal, _header, _sheet];

    public InputOptions Read(ParseResult parsed, Terminal terminal) => new()
    {
        Separator = parsed.GetValue(_separator),
        DecimalMark = parsed.GetValue(_decimal),
        HasHeader = parsed.GetValue(_header) is { } choice ? choice == 0 : null,
        Sheet = parsed.GetValue(_sheet),
        Warn = terminal.Warn,
    };
}

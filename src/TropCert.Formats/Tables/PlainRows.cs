using System.Runtime.CompilerServices;

namespace TropCert.Formats;

/// <summary>
/// A shortcut through a large table: reads rows straight from its bytes for as long as they hold short plain numbers
/// and nothing unusual. It stops before any other row, and reports no error, so the general reader has the last word.
/// </summary>
/// <param name="width">The number of cells in a row.</param>
/// <param name="targets">Where each used column goes, in the order of adding.</param>
/// <param name="positiveColumn">A column whose values must be above 0, or null.</param>
/// <param name="style">The table's decimal mark, as far as it is known.</param>
internal sealed class PlainRows(
    int width,
    (int Column, RationalVector.Builder Values)[] targets,
    int? positiveColumn,
    NumberStyle style
)
{
    private const int BufferBytes = 1 << 18;

    private readonly bool[] _used =
    [
        .. Enumerable.Range(0, width).Select(targets.Select(target => target.Column).ToHashSet().Contains),
    ];
    private readonly long[] _numerators = new long[width];
    private readonly long[] _denominators = new long[width];

    /// <summary>Returns the number of lines read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Read(InputFile file, char separator)
    {
        long lines = 0;
        for (int consumed = -1; consumed != 0 && separator != style.Mark; file.Skip(consumed))
        {
            ReadOnlySpan<byte> text = file.Peek(BufferBytes);
            consumed = 0;
            while (ParseRow(text[consumed..], (byte)separator, style.Mark) is > 0 and int length)
            {
                consumed += length;
                lines++;
                foreach ((int column, RationalVector.Builder values) in targets)
                    values.Add(Rational.Small(_numerators[column], _denominators[column]));
            }
        }

        return lines;
    }

    /// <summary>The length of the row with its line end, or 0 if it is not plain or not whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ParseRow(ReadOnlySpan<byte> text, byte separator, char mark)
    {
        int position = 0;
        for (int column = 0; column < _used.Length; column++, position++)
        {
            int length = NumberText.ReadPlainStart(text[position..], mark, out Rational value);
            if (!_used[column] && (column > 0 || length > 0))
                length = text[position..].IndexOfAny([separator, (byte)'\n', (byte)'\r', (byte)'"']);
            if (length < 0 || (position += length) >= text.Length - 1)
                return 0;
            value.IsSmall(out _numerators[column], out _denominators[column]);
            if (column == _used.Length - 1 && text[position] == '\r')
                position++;
            if (text[position] != (column < _used.Length - 1 ? separator : '\n'))
                return 0;
        }

        return positiveColumn is { } positive && _numerators[positive] <= 0 ? 0 : position;
    }
}

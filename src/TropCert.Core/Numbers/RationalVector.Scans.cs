using System.Numerics;
using System.Runtime.CompilerServices;

namespace TropCert;

// Passes over many values that compare the stored numerators, and make no rational of each.
public sealed partial class RationalVector
{
    /// <summary>The greatest value from one index to before another. There must be one.</summary>
    internal Rational Greatest(int first, int end)
    {
        Rational greatest = this[first];
        foreach ((Block block, int start, Range part) in Runs(first, end))
        {
            int offset =
                block.Scale is not null ? PlaceOfGreatest<Halves>(block.Units.AsSpan(part))
                : block.General is { } general ? PlaceOfGreatest<Rational>(general.AsSpan(part))
                : block.Narrow is { } narrow ? PlaceOfGreatest<int>(narrow.AsSpan(part))
                : PlaceOfGreatest<long>(block.Numerators.AsSpan(part));
            greatest = Rational.Max(greatest, this[start + offset]);
        }

        return greatest;
    }

    /// <summary>
    /// With the values as rows of one length, the rows in a range that do not lie strictly between the low row
    /// and the high one. A row with the greatest number that its block can store may be among them too.
    /// </summary>
    internal List<int> RowsOutside(int firstRow, int endRow, Rational[] low, Rational[] high)
    {
        List<int> rows = [];
        foreach ((Block block, int start, Range part) in Runs(firstRow * low.Length, endRow * low.Length))
        {
            BigInteger denominator = block.Scale is { } scale ? scale.PowerOfTen : block.Denominator;
            if (block.Scale is not null)
                AddOutside(block.Units.AsSpan(part), start, WideBox(low, high, denominator), rows);
            else if (block.General is { } general)
                AddOutside(general.AsSpan(part), start, [.. low.Zip(high)], rows);
            else if (block.Narrow is { } narrow)
                AddOutside(narrow.AsSpan(part), start, Box<int>(low, high, denominator), rows);
            else
                AddOutside(block.Numerators.AsSpan(part), start, Box<long>(low, high, denominator), rows);
        }

        return rows;
    }

    private static (Halves, Halves)[] WideBox(Rational[] low, Rational[] high, BigInteger denominator) =>
        Array.ConvertAll(Box<Int128>(low, high, denominator), limits => ((Halves)limits.Low, (Halves)limits.High));

    // A limit that is cut off at the type's range can only put more values outside.
    private static (T Low, T High)[] Box<T>(Rational[] low, Rational[] high, BigInteger denominator)
        where T : IBinaryInteger<T>
    {
        return
        [
            .. low.Zip(high, (least, most) => (T.CreateSaturating(Scaled(least)), T.CreateSaturating(-Scaled(-most)))),
        ];

        BigInteger Scaled(Rational limit) => (limit * denominator).Floor();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddOutside<T>(ReadOnlySpan<T> values, int start, (T Low, T High)[] box, List<int> rows)
        where T : IComparisonOperators<T, T, bool>
    {
        // The limits repeat, so that a vector of them can start at any column.
        int lanes = Vector<T>.IsSupported ? Vector<T>.Count : 1;
        (T[] low, T[] high) = (new T[box.Length + lanes], new T[box.Length + lanes]);
        for (int place = 0; place < low.Length; place++)
            (low[place], high[place]) = box[place % box.Length];
        (int column, int step) = (start % box.Length, lanes % box.Length);
        for (int offset = 0; offset < values.Length; offset += lanes)
        {
            bool isWhole = Vector<T>.IsSupported && offset + lanes <= values.Length;
            if (!isWhole || !AreBetween(new(low, column), new Vector<T>(values[offset..]), new(high, column)))
            {
                for (int lane = 0; lane < lanes && offset + lane < values.Length; lane++)
                {
                    if (values[offset + lane] <= low[column + lane] || values[offset + lane] >= high[column + lane])
                        AddOnce((start + offset + lane) / box.Length, rows);
                }
            }

            column += column + step < box.Length ? step : step - box.Length;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreBetween<T>(Vector<T> low, Vector<T> values, Vector<T> high) =>
        Vector.LessThanAll(low, values) && Vector.LessThanAll(values, high);

    private static void AddOnce(int row, List<int> rows)
    {
        if (rows.Count == 0 || rows[^1] != row)
            rows.Add(row);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int PlaceOfGreatest<T>(ReadOnlySpan<T> values)
        where T : IComparisonOperators<T, T, bool>
    {
        (int place, T greatest) = (0, values[0]);
        for (int offset = 1; offset < values.Length; offset++)
        {
            if (values[offset] > greatest)
                (place, greatest) = (offset, values[offset]);
        }

        return place;
    }

    /// <summary>
    /// The blocks that a range of indices meets, each with the first such index and the part that it has.
    /// </summary>
    private IEnumerable<(Block Block, int Start, Range Part)> Runs(int first, int end)
    {
        while (first < end)
        {
            int offset = first & (BlockSize - 1);
            int length = Math.Min(BlockSize - offset, end - first);
            yield return (_blocks[first >> BlockBits], first, offset..(offset + length));
            first += length;
        }
    }
}

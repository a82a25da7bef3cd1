using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TropCert;

/// <summary>Each entry as a 128-bit multiple of the kernel's unit, and its leading bits.</summary>
internal sealed record WideRow(Int128[] Exact, long[] Leading);

/// <summary>
/// Rows of 128-bit integers, which no processor has vectors for. The leading bits are compared in vectors, and only a
/// sum that they do not show to be below its target is worked out in full.
/// </summary>
/// <param name="denominator">Every value is a whole multiple of one over it.</param>
/// <param name="bits">Every finite result has fewer bits than this.</param>
internal sealed class WideKernel(BigInteger denominator, int bits) : BlockKernel<WideRow>
{
    // Finite leading parts and their sums lie above the floor. −∞ stays below it when a finite one is added.
    private const int LeadingBits = 59;
    private const long Floor = -(1L << (LeadingBits + 2));
    private const long MinusInfinity = 2 * Floor;

    private readonly int _shift = Math.Max(0, bits - LeadingBits);
    private readonly Rational _unit = new(1, denominator);
    private readonly DecimalScale? _scale = Enumerable
        .Range(0, DecimalScale.MostPlaces + 1)
        .Select(DecimalScale.Of)
        .FirstOrDefault(scale => scale.PowerOfTen == denominator);

    protected override WideRow EmptyRow(int length)
    {
        WideRow row = new(new Int128[length], new long[length]);
        Array.Fill(row.Leading, MinusInfinity);
        return row;
    }

    protected override void Set(WideRow row, int column, Rational value)
    {
        if (
            _scale is null
            || !value.IsDecimal(out DecimalFraction fraction)
            || !fraction.TryUnits(_scale, out Int128 units)
        )
        {
            units = (Int128)(value / _unit).Numerator;
        }

        Store(row, column, units);
    }

    protected override bool IsPositive(WideRow row, int column) => row.Leading[column] > Floor && row.Exact[column] > 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Accumulate(WideRow target, WideRow factors, WideRow[] sources, int first, int end)
    {
        ReadOnlySpan<Vector<long>> targets = MemoryMarshal.Cast<long, Vector<long>>(target.Leading);
        int width = Vector<long>.Count;
        for (int k = first; k < end; k++)
        {
            if (factors.Leading[k] <= Floor)
                continue;
            (WideRow source, Int128 factor) = (sources[k], factors.Exact[k]);

            // The bits that are cut off can carry 1 into the leading part of a sum.
            Vector<long> shift = new(factors.Leading[k] + 1);
            ReadOnlySpan<Vector<long>> offered = MemoryMarshal.Cast<long, Vector<long>>(source.Leading);
            for (int lane = 0; (lane = NextInDoubt(targets, offered, shift, lane)) < targets.Length; lane++)
                Raise(target, factor, source, lane * width, (lane + 1) * width);
            Raise(target, factor, source, targets.Length * width, target.Leading.Length);
        }
    }

    protected override void AddFiniteEntries(WideRow row, MaxPlusMatrix.RowBuilder builder)
    {
        for (int j = 0; j < row.Exact.Length; j++)
        {
            if (row.Leading[j] > Floor)
                builder.Add(j, _scale is null ? (BigInteger)row.Exact[j] * _unit : Rational.Wide(row.Exact[j], _scale));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int NextInDoubt(
        ReadOnlySpan<Vector<long>> targets,
        ReadOnlySpan<Vector<long>> offered,
        Vector<long> shift,
        int lane
    )
    {
        Vector<long> floor = new(Floor);
        offered = offered[..targets.Length];
        for (; (uint)lane < (uint)targets.Length; lane++)
        {
            if (Vector.GreaterThanOrEqualAny(offered[lane] + shift, Vector.Max(targets[lane], floor)))
                break;
        }

        return lane;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Raise(WideRow target, Int128 factor, WideRow source, int first, int end)
    {
        long leading = (long)(factor >> _shift) + 1;
        for (int j = first; j < end; j++)
        {
            if (source.Leading[j] + leading < Math.Max(target.Leading[j], Floor))
                continue;
            Int128 sum = factor + source.Exact[j];
            if (target.Leading[j] <= Floor || sum > target.Exact[j])
                Store(target, j, sum);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(WideRow row, int column, Int128 units) =>
        (row.Exact[column], row.Leading[column]) = (units, (long)(units >> _shift));
}

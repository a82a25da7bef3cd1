using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TropCert;

/// <summary>One implementation for every number type. Values below <paramref name="floor"/> stand for −∞.</summary>
internal sealed class DenseKernel<T>(T floor, T minusInfinity, Func<Rational, T> encode, Func<T, Rational> decode)
    : DenseKernel
    where T : struct, IAdditionOperators<T, T, T>, IComparisonOperators<T, T, bool>
{
    // This many source rows stay in cache while every target row passes over them.
    private const int BlockRows = 32;

    public override MaxPlusMatrix Multiply(MaxPlusMatrix left, MaxPlusMatrix right)
    {
        T[][] factors = Encode(left);
        T[][] sources = Encode(right);
        T[][] product = [.. factors.Select(_ => EmptyRow(right.Columns))];
        for (int first = 0; first < sources.Length; first += BlockRows)
        {
            int end = Math.Min(first + BlockRows, sources.Length);
            Parallel.For(0, product.Length, i => AccumulateBlock(product[i], factors[i], sources, first, end));
        }

        return Decode(product, right.Columns);
    }

    public override MaxPlusMatrix? Closure(MaxPlusMatrix matrix)
    {
        T[][] rows = Encode(matrix);
        for (int i = 0; i < rows.Length; i++)
            rows[i][i] = rows[i][i] > default(T) ? rows[i][i] : default;
        for (int first = 0; first < rows.Length; first += BlockRows)
        {
            int end = Math.Min(first + BlockRows, rows.Length);
            for (int pivot = first; pivot < end; pivot++)
            {
                // Stopping before a positive cycle is ever used keeps every value within the bound.
                if (rows[pivot][pivot] > default(T))
                    return null;
                for (int i = first; i < end; i++)
                    AccumulateBlock(rows[i], rows[i], rows, pivot, pivot + 1);
            }

            if (rows.Length > BlockRows)
            {
                Parallel.ForEach([.. rows[..first], .. rows[end..]], (T[] row) =>
                    AccumulateBlock(row, row, rows, first, end)
                );
            }
        }

        return Decode(rows, rows.Length);
    }

    private void AccumulateBlock(T[] target, T[] factors, T[][] sources, int first, int end) =>
        Accumulate(target, factors.AsSpan(first..end), sources.AsSpan(first..end));

    /// <summary>target ← target ⊕ factors ⊗ sources.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Accumulate(T[] target, ReadOnlySpan<T> factors, ReadOnlySpan<T[]> sources)
    {
        int vectorised = Vector<T>.IsSupported ? target.Length - (target.Length % Vector<T>.Count) : 0;
        int waiting = -1;
        for (int k = 0; k < factors.Length; k++)
        {
            (T factor, T[] source) = (factors[k], sources[k]);
            if (factor < floor)
                continue;
            for (int j = vectorised; j < target.Length; j++)
            {
                if (source[j] < floor)
                    continue;
                T sum = factor + source[j];
                if (sum > target[j])
                    target[j] = sum;
            }

            // Two sources share a pass, which halves the loads and stores of the target.
            if (waiting >= 0 && vectorised > 0)
                AccumulateVectors(target, factors[waiting], sources[waiting], factor, source);
            waiting = waiting < 0 ? k : -1;
        }

        if (waiting >= 0 && vectorised > 0)
            AccumulateVectors(target, factors[waiting], sources[waiting], factors[waiting], sources[waiting]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AccumulateVectors(T[] target, T firstFactor, T[] first, T secondFactor, T[] second)
    {
        Span<Vector<T>> targets = MemoryMarshal.Cast<T, Vector<T>>(target.AsSpan());
        ReadOnlySpan<Vector<T>> firsts = MemoryMarshal.Cast<T, Vector<T>>(first.AsSpan())[..targets.Length];
        ReadOnlySpan<Vector<T>> seconds = MemoryMarshal.Cast<T, Vector<T>>(second.AsSpan())[..targets.Length];
        (Vector<T> firstShift, Vector<T> secondShift) = (new(firstFactor), new(secondFactor));
        for (int lane = 0; lane < targets.Length; lane++)
        {
            targets[lane] = Vector.Max(
                targets[lane],
                Vector.Max(firsts[lane] + firstShift, seconds[lane] + secondShift)
            );
        }
    }

    private T[] EmptyRow(int length)
    {
        T[] row = new T[length];
        Array.Fill(row, minusInfinity);
        return row;
    }

    private T[][] Encode(MaxPlusMatrix matrix)
    {
        T[][] rows = new T[matrix.Rows][];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = EmptyRow(matrix.Columns);
            for (int position = matrix.RowStart(i); position < matrix.RowEnd(i); position++)
                rows[i][matrix.ColumnAt(position)] = encode(matrix.ValueAt(position));
        }

        return rows;
    }

    private MaxPlusMatrix Decode(T[][] rows, int columns)
    {
        MaxPlusMatrix.RowBuilder builder = new();
        builder.Reserve(checked(rows.Length * columns));
        foreach (T[] row in rows)
        {
            for (int j = 0; j < row.Length; j++)
            {
                if (row[j] >= floor)
                    builder.Add(j, decode(row[j]));
            }

            builder.EndRow();
        }

        return builder.Build(columns);
    }
}

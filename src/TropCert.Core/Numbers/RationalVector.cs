using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TropCert;

/// <summary>
/// An immutable list of rationals, stored in 4 or 8 bytes each where neighbours share a 64-bit denominator.
/// </summary>
[CollectionBuilder(typeof(RationalVector), nameof(Create))]
public sealed partial class RationalVector : IReadOnlyList<Rational>
{
    // Each block has a denominator of its own, so an odd number costs one block its compact form and no more.
    private const int BlockBits = 15;
    private const int BlockSize = 1 << BlockBits;

    private readonly Block[] _blocks;

    private RationalVector(Block[] blocks, int count) => (_blocks, Count) = (blocks, count);

    /// <inheritdoc/>
    public int Count { get; }

    /// <inheritdoc/>
    public Rational this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // The last block is trimmed, so the arrays' own checks catch a bad index.
            ref readonly Block block = ref _blocks[index >> BlockBits];
            int offset = index & (BlockSize - 1);
            return block.General is { } general
                ? general[offset]
                : Rational.Small(block.Narrow is { } narrow ? narrow[offset] : block.Wide[offset], block.Denominator);
        }
    }

    /// <summary>Copies the values; collection expressions such as <c>[1, 2]</c> call this.</summary>
    public static RationalVector Create(ReadOnlySpan<Rational> values)
    {
        Builder builder = new();
        foreach (Rational value in values)
            builder.Add(value);
        return builder.Build();
    }

    /// <inheritdoc/>
    public IEnumerator<Rational> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The values in parentheses, abridged if there are many.</summary>
    public override string ToString() => Wording.Tuple(this);

    internal static RationalVector From(IEnumerable<Rational> values)
    {
        if (values is RationalVector vector)
            return vector;
        Builder builder = new();
        foreach (Rational value in values)
            builder.Add(value);
        return builder.Build();
    }

    internal static RationalVector Generate(int count, Func<int, Rational> valueAt)
    {
        Builder builder = new();
        for (int index = 0; index < count; index++)
            builder.Add(valueAt(index));
        return builder.Build();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal RationalVector Negated()
    {
        Builder builder = new();
        for (int index = 0; index < Count; index++)
            builder.Add(-this[index]);
        return builder.Build();
    }

    /// <summary>The values at the given indices, in that order.</summary>
    internal RationalVector Gather(ReadOnlySpan<int> indices)
    {
        Builder builder = new();
        foreach (int index in indices)
            builder.Add(this[index]);
        return builder.Build();
    }

    /// <summary>General values if there are any; otherwise 32-bit or 64-bit numerators over one denominator.</summary>
    private readonly record struct Block(Rational[]? General, int[]? Narrow, long[] Wide, long Denominator)
    {
        // All full blocks of zeros share this one: an answer has a 0 for each column that its matrix only declares.
        private static int[] Zeros => field ??= new int[BlockSize];

        // Only full blocks are worth narrowing.
        public static Block Of(ReadOnlySpan<long> numerators, long denominator) =>
            numerators.Length == BlockSize && TryNarrow(numerators) is { } narrow
                ? new Block(null, narrow, [], denominator)
                : new Block(null, null, numerators.ToArray(), denominator);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static int[]? TryNarrow(ReadOnlySpan<long> numerators)
        {
            ReadOnlySpan<Vector<long>> wide = MemoryMarshal.Cast<long, Vector<long>>(numerators);
            Vector<long> magnitudes = Vector<long>.Zero;
            foreach (Vector<long> lanes in wide)
                magnitudes |= Vector.Abs(lanes);
            if (Vector.GreaterThanAny(magnitudes, new Vector<long>(int.MaxValue)))
                return null;
            if (magnitudes == Vector<long>.Zero)
                return Zeros;
            int[] narrow = GC.AllocateUninitializedArray<int>(numerators.Length);
            Span<Vector<int>> target = MemoryMarshal.Cast<int, Vector<int>>(narrow.AsSpan());
            for (int index = 0; index < target.Length; index++)
                target[index] = Vector.Narrow(wide[2 * index], wide[(2 * index) + 1]);
            return narrow;
        }
    }
}

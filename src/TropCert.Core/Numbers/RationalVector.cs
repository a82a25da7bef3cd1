using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TropCert;

/// <summary>
/// An immutable list of rationals, stored in 4, 8 or 16 bytes each where neighbours share a denominator.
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
            return block.Scale is { } scale ? Rational.Wide(block.Units[offset], scale)
                : block.General is { } general ? general[offset]
                : Rational.Small(
                    block.Narrow is { } narrow ? narrow[offset] : block.Numerators[offset],
                    block.Denominator
                );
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
        Builder builder = new(count);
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
        Builder builder = new(indices.Length);
        for (int place = 0; place < indices.Length; place++)
        {
            Prefetch(indices[Math.Min(place + Cache.Ahead, indices.Length - 1)]);
            builder.Add(this[indices[place]]);
        }

        return builder.Build();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Prefetch(int index)
    {
        ref readonly Block block = ref _blocks[Math.Min(index >> BlockBits, _blocks.Length - 1)];
        int offset = index & (BlockSize - 1);
        if (block.Narrow is { } narrow)
            Cache.Prefetch(narrow, offset);
        else if (block.Scale is not null)
            Cache.Prefetch(block.Units, offset);
        else
            Cache.Prefetch(block.Numerators, offset);
    }

    /// <summary>
    /// The units of a scale if there is one; or else general values if there are any; or else 32-bit or 64-bit
    /// numerators over one denominator.
    /// </summary>
    private readonly record struct Block()
    {
        public DecimalScale? Scale { get; init; }

        public Halves[] Units { get; init; } = [];

        public Rational[]? General { get; init; }

        public int[]? Narrow { get; init; }

        public long[] Numerators { get; init; } = [];

        public long Denominator { get; init; }

        // All full blocks of zeros share this one: an answer has a 0 for each column that its matrix only declares.
        private static int[] Zeros => field ??= new int[BlockSize];

        // Only full blocks are worth narrowing.
        public static Block Of(ReadOnlySpan<long> numerators, long denominator) =>
            numerators.Length == BlockSize && TryNarrow(numerators) is { } narrow
                ? new Block { Narrow = narrow, Denominator = denominator }
                : new Block { Numerators = numerators.ToArray(), Denominator = denominator };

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

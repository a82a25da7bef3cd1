using System.Numerics;
using System.Runtime.CompilerServices;

namespace TropCert;

/// <summary>
/// A 128-bit integer for the paths that are inlined everywhere. The precompiler leaves out every method that handles an
/// <see cref="Int128"/>, and such a method then starts slowly.
/// </summary>
internal readonly record struct Halves(long Low, long High) : IComparisonOperators<Halves, Halves, bool>
{
    public static implicit operator Halves(Int128 value) => new((long)value, (long)(value >> 64));

    public static explicit operator Int128(Halves value) => new((ulong)value.High, (ulong)value.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Halves operator +(Halves left, Halves right)
    {
        long low = left.Low + right.Low;
        return new(low, left.High + right.High + ((ulong)low < (ulong)left.Low ? 1 : 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Halves operator -(Halves left, Halves right) =>
        new(left.Low - right.Low, left.High - right.High - ((ulong)left.Low < (ulong)right.Low ? 1 : 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(Halves left, Halves right) =>
        left.High < right.High || (left.High == right.High && (ulong)left.Low < (ulong)right.Low);

    public static bool operator >(Halves left, Halves right) => right < left;

    public static bool operator <=(Halves left, Halves right) => !(right < left);

    public static bool operator >=(Halves left, Halves right) => !(left < right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Order(Halves left, Halves right) =>
        left < right ? -1
        : right < left ? 1
        : 0;
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace TropCert;

/// <summary>
/// Asks for memory before it is needed, which changes no result. A large graph is read at scattered places, and twenty
/// such reads at once take no longer than one.
/// </summary>
internal static class Cache
{
    /// <summary>How many steps ahead a loop asks.</summary>
    public const int Ahead = 16;

    /// <summary>An index outside the array asks for nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(T[] items, int index)
    {
        // The address is never read, so it does not matter if the collector moves the array.
        if (Sse.IsSupported && (uint)index < (uint)items.Length)
            Sse.Prefetch0(Unsafe.AsPointer(ref items[index]));
    }
}

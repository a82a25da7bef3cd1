using System.IO.Compression;

namespace TropCert.Formats;

/// <summary>Unpacks gzip, once it has been seen to be whole and within the limit.</summary>
internal static class Gzip
{
    private static ReadOnlySpan<byte> EndMark => "\0the end of the packed data\0"u8;

    public static bool Matches(ReadOnlySpan<byte> start) => start is [0x1F, 0x8B, 8, ..];

    public static Stream Unpack(ArraySegment<byte> packed, string name)
    {
        // GZipStream takes a file that is cut short for a shorter one. A member that is added at the end comes out
        // only if the file's own members were whole.
        using MemoryStream marked = new(packed.Count + 100);
        marked.Write(packed);
        using (GZipStream mark = new(marked, CompressionLevel.Fastest, leaveOpen: true))
            mark.Write(EndMark);
        marked.Position = 0;
        long limit = Math.Clamp(
            (long)packed.Count * InputLimits.PackingRatio,
            InputLimits.FreelyUnpackedBytes,
            InputLimits.UnpackedBytes
        );
        if (!EndsInMark(marked, limit, name))
            throw new InputException($"{name}: this gzip file is cut short or damaged");
        MemoryStream source = new(packed.Array ?? [], packed.Offset, packed.Count);
        return new GZipStream(source, CompressionMode.Decompress);
    }

    private static bool EndsInMark(Stream packed, long limit, string name)
    {
        using GZipStream unpacking = new(packed, CompressionMode.Decompress, leaveOpen: true);
        byte[] buffer = new byte[1 << 18];
        Span<byte> last = buffer.AsSpan(0, EndMark.Length);
        long total = -EndMark.Length;
        try
        {
            while (unpacking.Read(buffer.AsSpan(last.Length)) is > 0 and int count)
            {
                if ((total += count) > limit)
                {
                    throw new InputException(
                        $"{name}: this unpacks to more than its limit of {limit} bytes; unpack it first"
                    );
                }

                buffer.AsSpan(count, last.Length).CopyTo(last);
            }
        }
        catch (InvalidDataException)
        {
            return false;
        }

        return last.SequenceEqual(EndMark);
    }
}

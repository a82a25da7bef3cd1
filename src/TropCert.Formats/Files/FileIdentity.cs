using System.Runtime.InteropServices;

namespace TropCert.Formats;

/// <summary>What file a path leads to. Linux says so itself; elsewhere the resolved path stands for the file.</summary>
internal static class FileIdentity
{
    private const int KindBits = 0xF000;
    private const int RegularFile = 0x8000;
    private const int Folder = 0x4000;

    /// <summary>Equal for two names of one file; null for a pipe, a device, a folder or nothing.</summary>
    public static string? OfRegularFile(string path)
    {
        if (StatusOf(path) is { } status)
            return (status.Mode & KindBits) == RegularFile ? $"{status.Device}:{status.Node}" : null;
        try
        {
            string target = SystemPath.ThroughLinks(path);
            return !File.Exists(target) || IsSpecial(target) ? null
                : OperatingSystem.IsLinux() ? target
                : target.ToUpperInvariant();
        }
        catch (Exception error) when (FileFaults.Describe(error, path) is not null)
        {
            return null;
        }
    }

    /// <summary>Whether a resolved path is a pipe, a socket or a device.</summary>
    public static bool IsSpecial(string resolved) =>
        StatusOf(resolved) is { } status
            ? (status.Mode & KindBits) is not (RegularFile or Folder)
            : Path.GetDirectoryName(resolved) == "/dev";

    private static Status? StatusOf(string path)
    {
        const int WorkingFolder = -100;
        const uint KindAndNode = 0x101;
        try
        {
            return
                OperatingSystem.IsLinux()
                && Statx(WorkingFolder, SystemPath.ForSystem(path), 0, KindAndNode, out Status status) == 0
                ? status
                : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    // Unlike stat, statx has one layout on every processor.
    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint mask, out Status status);

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct Status
    {
        [FieldOffset(28)]
        public readonly ushort Mode;

        [FieldOffset(32)]
        public readonly ulong Node;

        [FieldOffset(136)]
        public readonly ulong Device;
    }
}

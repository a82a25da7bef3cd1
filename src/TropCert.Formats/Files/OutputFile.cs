using System.Text;

namespace TropCert.Formats;

/// <summary>Writes a file whole or not at all: beside its place first, then renamed into it.</summary>
internal static class OutputFile
{
    private static event Action? Abandoning;

    /// <summary>Removes unfinished files; for a program that is about to exit on a signal.</summary>
    public static void AbandonAll() => Abandoning?.Invoke();

    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using StreamWriter writer = TextWriterOn(stream);
        write(writer);
    });

    public static StreamWriter TextWriterOn(Stream stream) => new(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true) { NewLine = "\n" };

    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            // A rename would replace the device itself.
            if (Path.GetFullPath(path) is var full && full.StartsWith("/dev/", StringComparison.Ordinal) && !full.StartsWith("/dev/shm/", StringComparison.Ordinal))
            {
                using FileStream device = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                write(device);
            }
            else
            {
                Replace(Target(path), write);
            }
        }
        catch (Exception error) when (FileFaults.Describe(error, path) is { } cause)
        {
            throw new InputException($"{path}: cannot write: {cause}");
        }
    }

    /// <summary>The file that a path names, through any symbolic links.</summary>
    public static string Target(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link && link.ResolveLinkTarget(returnFinalTarget: true) is { } target ? target.FullName : Path.GetFullPath(path);

    private static void Replace(string target, Action<Stream> write)
    {
        string draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".tropcert-{Path.GetRandomFileName()}");
        Abandoning += Discard;
        try
        {
            using (FileStream stream = new(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            Abandoning -= Discard;
            Discard();
        }

        void Discard()
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}

namespace TropCert.Claims;

/// <summary>The files of specs that are built into the program.</summary>
internal static class Resource
{
    public static string Text(string file)
    {
        using Stream stream = typeof(Resource).Assembly.GetManifestResourceStream(file)
            ?? throw new FileNotFoundException(file);
        using StreamReader reader = new(stream);
        return reader.ReadToEnd();
    }
}

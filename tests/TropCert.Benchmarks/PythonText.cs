namespace TropCert.Benchmarks;

/// <summary>Doubles as Python and NumPy print them.</summary>
internal static class PythonText
{
    public static string Repr(double value)
    {
        string shortest = $"{value:R}";
        if (value == 0 || Math.Abs(value) >= 1e-4)
            return shortest.Contains('.') ? shortest : shortest + ".0";
        return Exponential(value, shortest.Split('E')[0].TrimStart('-', '0', '.').Replace(".", "").Length - 1);
    }

    /// <summary>With two digits in the exponent, where .NET writes three.</summary>
    public static string Exponential(double value, int places)
    {
        string text = value.ToString($"e{places}");
        return text.Remove(text.Length - 3, 1);
    }

    public static string List<T>(IEnumerable<T> items) => $"[{string.Join(',', items)}]";
}

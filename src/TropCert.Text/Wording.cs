namespace TropCert;

/// <summary>Pieces of messages that every part of the program words alike.</summary>
internal static class Wording
{
    private const int QuotedLength = 40;

    /// <summary>A user's text in quotes, cut short and safe to print.</summary>
    public static string Quote(ReadOnlySpan<char> text) => $"\"{Shortened(text)}\"";

    public static string Shortened(ReadOnlySpan<char> text) =>
        Printable(text.Length > QuotedLength ? $"{text[..QuotedLength]}…" : text.ToString());

    /// <summary>Replaces control characters, which a terminal would obey, and halves of characters.</summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString()));

    public static string Count(long count, string noun, string? plural = null) =>
        $"{count} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>Joins the items, leaving out the middle of a long list.</summary>
    public static string Abridged<T>(
        IReadOnlyList<T> items,
        Func<T, string> show,
        string separator = ", ",
        int most = 10
    )
    {
        if (items.Count <= most)
            return string.Join(separator, items.Select(show));
        IEnumerable<string> head = items.Take(most - 3).Select(show);
        return string.Join(separator, [.. head, $"… {items.Count - most + 2} more …", show(items[^1])]);
    }

    public static string Quoted(IReadOnlyList<string> names) => Abridged(names, name => Quote(name));

    public static string Tuple<T>(IReadOnlyList<T> values) => $"({Abridged(values, value => $"{value}")})";

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string Series(IReadOnlyList<string> items) =>
        items.Count is < 2 or > 10
            ? Abridged(items, item => item)
            : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    /// <summary>The known word that is fewest edits away.</summary>
    public static string Nearest(string word, IEnumerable<string> known) =>
        known.MinBy(candidate =>
            EditDistance(word[..Math.Min(word.Length, QuotedLength)].ToUpperInvariant(), candidate.ToUpperInvariant())
        ) ?? "";

    private static int EditDistance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int j = 1; j < row.Length; j++)
            {
                int replacing = diagonal + (letter == to[j - 1] ? 0 : 1);
                int addingOrDropping = Math.Min(row[j], row[j - 1]) + 1;
                diagonal = row[j];
                row[j] = Math.Min(replacing, addingOrDropping);
            }
        }

        return row[^1];
    }
}

namespace TropCert.Formats;

/// <summary>A matrix as it was read, with the names that its file gave to rows and columns.</summary>
internal sealed record NamedMatrix(MaxPlusMatrix Matrix, Remarks Remarks)
{
    public string[]? RowNames { get; init; }

    public string[]? ColumnNames { get; init; }

    /// <summary>Whether the names only count, as 0, 1, 2 or V1, V2, V3 do.</summary>
    public static bool OnlyCount(IReadOnlyList<string> names)
    {
        if (names is not [[.. var prefix, ('0' or '1') and var first], ..])
            return false;
        return names.Index().All(name => name.Item == $"{prefix}{name.Index + first - '0'}");
    }

    /// <summary>Whether the names say no more than the numbers that results would use in their place.</summary>
    public static bool CountFromOne(IReadOnlyList<string> names) => names is ["1", ..] && OnlyCount(names);

    /// <summary>
    /// For each wanted name, its place among the names; null unless both are the same set, without repeats.
    /// </summary>
    public static int[]? Order(IEnumerable<string?> names, IEnumerable<string?> wanted)
    {
        Dictionary<string, int> places = [];
        if (!names.All(name => name is not null && places.TryAdd(name, places.Count)))
            return null;
        int[] order = [.. wanted.Select(name => name is not null && places.Remove(name, out int place) ? place : -1)];
        return places.Count == 0 && !order.Contains(-1) ? order : null;
    }

    /// <summary>The given rows and columns, in the given order.</summary>
    public NamedMatrix Picked(int[] rows, int[] columns)
    {
        (int[] newRow, int[] newColumn) = (Places(rows, Matrix.Rows), Places(columns, Matrix.Columns));
        bool unchanged =
            rows.SequenceEqual(Enumerable.Range(0, Matrix.Rows))
            && columns.SequenceEqual(Enumerable.Range(0, Matrix.Columns));
        IEnumerable<(int Row, int Column, Rational)> entries = Matrix
            .FiniteEntries.Select(entry => (Row: newRow[entry.Row], Column: newColumn[entry.Column], entry.Value))
            .Where(entry => entry.Row >= 0 && entry.Column >= 0);
        return unchanged
            ? this
            : this with
            {
                Matrix = MaxPlusMatrix.Sparse(rows.Length, columns.Length, entries),
                RowNames = RowNames is { } rowNames ? Array.ConvertAll(rows, row => rowNames[row]) : null,
                ColumnNames = ColumnNames is { } names ? Array.ConvertAll(columns, column => names[column]) : null,
            };
    }

    /// <summary>
    /// Puts each list of names in the order that it had where it was first seen, and remembers new lists.
    /// </summary>
    public NamedMatrix InOrderOf(List<string[]> seen)
    {
        int[] columns = OrderFor(ColumnNames, Matrix.Columns, "columns");
        return Picked(OrderFor(RowNames, Matrix.Rows, "rows"), columns);

        int[] OrderFor(string[]? names, int count, string side)
        {
            int[] asTheyStand = [.. Enumerable.Range(0, count)];
            if (names is null)
                return asTheyStand;
            int[]? order = seen.Select(earlier => Order(names, earlier)).FirstOrDefault(found => found is not null);
            if (order is null)
            {
                seen.Add(names);
            }
            else if (!order.SequenceEqual(asTheyStand))
            {
                Remarks.Note(
                    $"the {side} are put in the order {Wording.Abridged(order, place => Wording.Quote(names[place]))}"
                );
            }

            return order ?? asTheyStand;
        }
    }

    private static int[] Places(int[] picked, int count)
    {
        int[] places = [.. Enumerable.Repeat(-1, count)];
        for (int place = 0; place < picked.Length; place++)
            places[picked[place]] = place;
        return places;
    }
}

namespace TropCert.Benchmarks;

/// <summary>
/// Seeded instances, written once into a folder. Matrices come from a potential and slacks, so all are feasible.
/// </summary>
internal sealed class Workloads(string folder)
{
    private const int Spread = 1_000_000;

    /// <summary>The shape is points, or dense, sparse or chain followed by -le or -eq.</summary>
    public string File(string shape, int size, bool weighted = false, int seed = 1)
    {
        string name = $"{shape}-{size}-{seed}" + (weighted ? "-weighted" : "");
        string path = Path.Combine(folder, name + (shape == "points" ? ".csv" : ".json"));
        if (System.IO.File.Exists(path))
            return path;
        if (shape == "points")
            Formats.OutputFile.WriteText(path, writer => WritePoints(writer, size, weighted));
        else
            Formats.OutputFile.WriteText(path, writer => WriteConstrained(writer, shape, size, weighted, seed));
        return path;
    }

    private static void WritePoints(TextWriter writer, int count, bool weighted)
    {
        (Random random, Random weights) = (new(1), new(2));
        writer.WriteLine(weighted ? "x,y,z,addend,weight" : "x,y,z,addend");
        for (int point = 0; point < count; point++)
        {
            writer.Write($"{Coordinate():F3},{Coordinate():F3},{Coordinate():F3},{random.Next(5_001) / 100m:F2}");
            writer.WriteLine(weighted ? $",{weights.Next(1, 1_001)}" : "");
        }

        decimal Coordinate() => random.Next(-Spread, Spread + 1) / 1000m;
    }

    private static void WriteConstrained(TextWriter writer, string shape, int size, bool weighted, int seed)
    {
        Random random = new(seed);
        int[] potential = [.. Enumerable.Range(0, size).Select(_ => random.Next(-Spread, Spread + 1))];
        int[] order = [.. Enumerable.Range(0, size)];
        random.Shuffle(order);
        bool equality = shape.EndsWith("-eq", StringComparison.Ordinal);
        Dictionary<(int Row, int Column), int> slacks = Slacks(shape, order, random);
        for (int cycle = 0; equality && cycle < 3; cycle++)
        {
            int[] nodes = [.. random.GetItems(order, 30).Distinct().Take(3)];
            for (int step = 0; step < 3; step++)
                slacks[(nodes[step], nodes[(step + 1) % 3])] = 0;
        }

        int[] place = new int[size];
        foreach ((int index, int node) in order.Index())
            place[node] = index;
        IEnumerable<int> all = Enumerable.Range(0, size);
        string points = List([Point(0), Point(5), Point(9)]);
        string addends = List(Enumerable.Range(0, 3).Select(_ => random.Next(1_001)));
        writer.Write($"{{\"problem\":\"location\",\"points\":{points},\"addends\":{addends},");
        if (weighted)
            writer.Write("\"weights\":[3,7,2],");
        string type = equality ? "equality" : "inequality";
        string matrix = shape.StartsWith("dense", StringComparison.Ordinal) ? List(all.Select(DenseRow)) : Sparse();
        writer.WriteLine($"\"constraint\":{{\"type\":\"{type}\",\"A\":{matrix}}}}}");

        string Point(int offset) =>
            shape.StartsWith("chain", StringComparison.Ordinal)
                ? List(all.Select(node => potential[node] + (2 * place[node]) + offset))
                : List(all.Select(_ => random.Next(-Spread, Spread + 1)));

        string DenseRow(int i) =>
            List(all.Select(j => potential[i] - potential[j] - slacks.GetValueOrDefault((i, j), Slack(random))));

        string Sparse()
        {
            IEnumerable<string> entries =
                from arc in slacks
                let entry = potential[arc.Key.Row] - potential[arc.Key.Column] - arc.Value
                select $"[{arc.Key.Row + 1},{arc.Key.Column + 1},{entry}]";
            return $"{{\"rows\":{size},\"columns\":{size},\"entries\":{List(entries)}}}";
        }
    }

    private static Dictionary<(int Row, int Column), int> Slacks(string shape, int[] order, Random random)
    {
        Dictionary<(int, int), int> slacks = [];
        for (int k = 0; k < order.Length; k++)
        {
            (int node, int previous) = (order[k], order[(k + order.Length - 1) % order.Length]);
            if (shape.StartsWith("sparse", StringComparison.Ordinal))
            {
                foreach (int target in (int[])[previous, .. random.GetItems(order, 4)])
                    slacks[(node, target)] = Slack(random);
            }
            else if (shape.StartsWith("chain", StringComparison.Ordinal) && k > 0)
            {
                (slacks[(node, previous)], slacks[(previous, node)]) = (0, 1);
            }
        }

        return slacks;
    }

    private static int Slack(Random random) => random.Next(1, 100_001);

    private static string List<T>(IEnumerable<T> items) => $"[{string.Join(',', items)}]";
}

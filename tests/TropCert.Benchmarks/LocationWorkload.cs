using static TropCert.Benchmarks.PythonText;

namespace TropCert.Benchmarks;

/// <summary>Three points and a matrix that comes from a potential and slacks, so that it is feasible.</summary>
internal sealed class LocationWorkload
{
    private const int Spread = 1_000_000;

    private readonly string _form;
    private readonly bool _isEquality;
    private readonly Variant _variant;
    private readonly Twister _random;
    private readonly double[] _potential;
    private readonly int[] _order;
    private readonly OrderedDictionary<(int Row, int Column), double> _arcs = [];

    /// <summary>The shape is dense, sparse or chain, followed by -le or -eq.</summary>
    public LocationWorkload(string shape, int size, Variant variant, uint seed)
    {
        (_form, _isEquality, _variant, _random) = (shape[..^3], shape[^2..] == "eq", variant, new Twister(seed));
        _order = [.. Enumerable.Range(0, size)];
        _potential = Array.ConvertAll(_order, _ => Drawn(-Spread, Spread));
        _random.Shuffle(_order);
        for (int k = 0; k < size; k++)
            AddArcs(k);
        for (int cycle = 0; _isEquality && cycle < 3; cycle++)
        {
            // Differences of doubles are rounded, and would not add up to 0.
            int[] nodes = _random.Sample(size, 3);
            foreach ((int i, int j) in nodes.Zip([.. nodes[1..], nodes[0]]))
                _arcs[(i, j)] = Math.Round(_potential[i]) - Math.Round(_potential[j]);
        }
    }

    public void Write(TextWriter writer)
    {
        int size = _order.Length;
        IEnumerable<int> all = Enumerable.Range(0, size);
        string points = List(Enumerable.Range(0, 3).Select(_ => List(all.Select(_ => Text(Drawn(-Spread, Spread))))));
        if (_form == "chain")
        {
            int[] place = [.. all.OrderBy(index => _order[index])];
            points = List(
                ((int[])[0, 5, 9]).Select(step => List(all.Select(i => Text(_potential[i] + (2 * place[i]) + step))))
            );
        }

        string addends = List(Enumerable.Range(0, 3).Select(_ => Text(Drawn(0, 1_000))));
        string weights = _variant == Variant.Weighted ? "\"weights\":[3,7,2]," : "";
        writer.Write($"{{\"problem\":\"location\",\"points\":{points},\"addends\":{addends},{weights}");
        writer.Write($"\"constraint\":{{\"type\":\"{(_isEquality ? "equality" : "inequality")}\",\"A\":");
        writer.Write(
            _form == "dense"
                ? List(all.Select(i => List(all.Select(j => Text(_arcs[(i, j)])))))
                : $"{{\"rows\":{size},\"columns\":{size},\"entries\":{List(_arcs.Select(Entry))}}}"
        );
        writer.Write("}}\n");

        string Entry(KeyValuePair<(int Row, int Column), double> arc) =>
            $"[{arc.Key.Row + 1},{arc.Key.Column + 1},{Text(arc.Value)}]";
    }

    private void AddArcs(int k)
    {
        (int size, int node) = (_order.Length, _order[k]);
        int previous = _order[(k + size - 1) % size];
        if (_form == "dense")
        {
            for (int j = 0; j < size; j++)
                Add(k, j, Slack());
        }
        else if (_form == "sparse")
        {
            Add(node, previous, Slack());
            for (int extra = 0; extra < 4; extra++)
                Add(node, _random.Between(0, size - 1), Slack());
        }
        else if (k > 0)
        {
            Add(node, previous, 0);
            Add(previous, node, 1);
        }
    }

    private void Add(int i, int j, double slack) => _arcs[(i, j)] = _potential[i] - _potential[j] - slack;

    private double Slack() => Drawn(1, Spread / 10);

    private double Drawn(int least, int most) =>
        _variant == Variant.Doubles ? _random.Uniform(least, most) : _random.Between(least, most);

    private string Text(double value) => _variant == Variant.Doubles ? Repr(value) : $"{(long)value}";
}

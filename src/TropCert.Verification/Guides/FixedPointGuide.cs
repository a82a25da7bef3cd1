namespace TropCert.Verification;

/// <summary>Turns a fixed-point certificate into lemmas. Nothing here is trusted.</summary>
internal sealed class FixedPointGuide(FixedPointProblem problem, IReadOnlyList<MaxPlusVector> generators, Certificate certificate, SpanProof proof)
{
    private const string ReachedPurpose = "the span reaches these coordinates";

    private readonly Dictionary<int, Fact> _reached = [];

    public static void ConcludeIndependence(IndependenceProof proof, Certificate certificate, int own) => proof.Conclude(
        Obligations.Independence,
        _ => proof.Others.Select(other => proof.StaysBelow(other, certificate.Generators[other].Pivot)).Append(proof.Met(certificate.Generators[own].Pivot)));

    public void ConcludeCompleteness()
    {
        Vanishing();
        for (int s = 0; s < generators.Count; s++)
            ReachedBy(s);
        if (certificate.Descent.Length > 0)
        {
            DescentGuide descent = new(proof, problem.A, certificate.Descent, proof.X, node => !proof.Reached(node), atLeastZero: false);
            Fact unattained = descent.RuleOut(Formula.True, proof.RowAttained, node => _reached[node]);
            foreach ((int index, DescentRow row) in certificate.Descent.Index())
                _reached[row.Node] = proof.Lemma(ReachedPurpose, proof.Reached(row.Node), [unattained, descent.Maximum.Exists(index)]);
        }

        proof.Conclude(Obligations.Completeness, node => [_reached[node]]);
    }

    private void Vanishing()
    {
        const string Purpose = "these coordinates are -inf in every solution";
        foreach (int[] cycle in certificate.Cycles)
        {
            Fact[] arcs = [.. cycle.Select((node, index) => proof.Arc(node, cycle[(index + 1) % cycle.Length]))];
            _reached[cycle[0]] = proof.Lemma(Purpose, !proof.Finite[cycle[0]], arcs);
            for (int index = 1; index < cycle.Length; index++)
                _reached[cycle[index]] = proof.Lemma(Purpose, !proof.Finite[cycle[index]], [_reached[cycle[index - 1]], arcs[index - 1]]);
        }

        foreach (Link link in certificate.Vanishing)
            _reached[link.Node] = proof.Lemma(Purpose, !proof.Finite[link.Node], [_reached[link.Index], proof.Arc(link.Index, link.Node)]);
    }

    private void ReachedBy(int s)
    {
        (MaxPlusVector v, (int pivot, Link[] floorLinks, Link[] ceilingLinks)) = (generators[s], certificate.Generators[s]);
        Dictionary<int, Fact> floors = Chains(floorLinks, link => (link.Node, link.Index), node => Exceeds(node, pivot));
        Formula greatest = proof.Finite[pivot].Implies(proof.Used[s] & (proof.Factor[s] + v[pivot].Value >= proof.X[pivot]));
        Fact factor = proof.Lemma("a generator's factor is set at its pivot", greatest, [.. floors.Values, proof.FactorIsGreatest(s)]);
        _reached[pivot] = proof.Lemma(ReachedPurpose, proof.Reached(pivot), [factor]);
        foreach ((int node, Fact ceiling) in Chains(ceilingLinks, link => (link.Index, link.Node), node => Exceeds(pivot, node)))
            _reached[node] = proof.Lemma(ReachedPurpose, proof.Reached(node), [factor, ceiling]);

        // Measured against the generator, x is at least as high at the first node as at the second.
        Formula Exceeds(int high, int low) => proof.Finite[low].Implies(proof.Finite[high] & (proof.X[high] - v[high].Value >= proof.X[low] - v[low].Value));
    }

    private Dictionary<int, Fact> Chains(Link[] links, Func<Link, (int Row, int Column)> entry, Func<int, Formula> claim)
    {
        Dictionary<int, Fact> facts = [];
        foreach (Link link in links)
        {
            Fact arc = proof.Arc(entry(link).Row, entry(link).Column);
            facts[link.Node] = proof.Lemma("bounds along chains from a pivot", claim(link.Node), facts.TryGetValue(link.Index, out Fact? earlier) ? [earlier, arc] : [arc]);
        }

        return facts;
    }
}

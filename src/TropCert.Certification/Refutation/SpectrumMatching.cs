namespace TropCert.Certification;

/// <summary>
/// Compares two answers to an eigenproblem. Eigenvalues, generators and classes may come in any order.
/// </summary>
internal static class SpectrumMatching
{
    /// <summary>The answer with the reference's certificate, and with each class beside its own generator.</summary>
    public static Answer WithHints(Answer answer, Answer reference)
    {
        if (reference is not { Eigenvalues: { } known, Certificate.Steps: EigenCertificate certificate })
            return answer;
        Dictionary<Rational, int> places = known.Index().ToDictionary(each => each.Item.Value, each => each.Index);
        (List<Eigenvalue> eigenvalues, List<FixedPointCertificate> spaces) = ([], []);
        foreach (Eigenvalue claimed in answer.Eigenvalues ?? [])
        {
            if (!places.TryGetValue(claimed.Value, out int place))
            {
                eigenvalues.Add(claimed);
                spaces.Add(new FixedPointCertificate());
                continue;
            }

            eigenvalues.Add(WithClassesInOrder(claimed, known[place]));
            spaces.Add(GeneratorMatching.Hints(claimed.Generators, known[place].Generators, certificate.Spaces[place]));
        }

        return answer with
        {
            Eigenvalues = eigenvalues,
            Certificate = certificate with
            {
                Bias = answer.CycleTimes is null ? null : certificate.Bias,
                Spaces = [.. spaces],
            },
        };
    }

    /// <summary>Why an answer is not right though all its generators are eigenvectors, or null if it is.</summary>
    public static Witness? Witness(EigenProblem problem, Answer claimed, Answer right)
    {
        Dictionary<Rational, Eigenvalue> given = (claimed.Eigenvalues ?? []).ToDictionary(each => each.Value);
        foreach (Eigenvalue known in right.Eigenvalues ?? [])
        {
            if (!given.TryGetValue(known.Value, out Eigenvalue? own))
                return Missing(known.Value, known.Generators[0]);
            Witness? found = GeneratorMatching.Witness(own.Generators, known.Generators);
            found ??= WrongClass(problem, own, known);
            if (found is not null)
                return found with { Message = $"for the eigenvalue {known.Value}, {found.Message}" };
        }

        if (claimed.CycleTimes is not { } times || right.CycleTimes is not { } actual || times.Equals(actual))
            return null;
        int node = Enumerable.Range(0, times.Count).First(i => times[i] != actual[i]);
        string message = $"node {problem.NodeName(node)} has the cycle time {actual[node]}, not {times[node]}";
        return new Witness(Obligations.CycleTimes, message);
    }

    private static Witness Missing(Rational eigenvalue, MaxPlusVector vector) =>
        new(Obligations.Spectrum, $"{eigenvalue} is an eigenvalue too, with the eigenvector {vector}")
        {
            Point = vector,
        };

    private static IReadOnlyList<int>[] ClassesOf(Eigenvalue claimed, Eigenvalue known) =>
        GeneratorMatching.Matched(claimed.Generators, known.Generators, known.Critical ?? []);

    private static Eigenvalue WithClassesInOrder(Eigenvalue claimed, Eigenvalue known)
    {
        if (claimed.Critical is not { } classes)
            return claimed;
        ILookup<int, IReadOnlyList<int>> byLeast = classes.ToLookup(nodes => nodes.Min());
        IReadOnlyList<int>[] ordered = [.. ClassesOf(claimed, known).SelectMany(nodes => byLeast[nodes.Min()])];
        bool isReordering = ordered.Length == classes.Count && classes.All(ordered.ToHashSet().Contains);
        return isReordering ? claimed with { Critical = ordered } : claimed;
    }

    private static Witness? WrongClass(EigenProblem problem, Eigenvalue claimed, Eigenvalue known)
    {
        IReadOnlyList<int>[] actual = ClassesOf(claimed, known);
        foreach ((int index, IReadOnlyList<int> nodes) in (claimed.Critical ?? []).Index())
        {
            if (nodes.ToHashSet().SetEquals(actual[index]))
                continue;
            string message = $"generator {index + 1} has the critical class {problem.NodeSet(actual[index])}";
            return new Witness(Obligations.Critical, message);
        }

        return null;
    }
}

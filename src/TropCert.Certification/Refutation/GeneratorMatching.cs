namespace TropCert.Certification;

/// <summary>
/// Compares two lists of generators. Independent generators of one set differ only in order and scale.
/// </summary>
internal static class GeneratorMatching
{
    /// <summary>
    /// The reference's certificate in the order of the given generators; its chains hold at any scale.
    /// </summary>
    public static Certificate? Hints(IReadOnlyList<MaxPlusVector> generators, Answer reference)
    {
        if (reference is not { Generators: { } known, Certificate.Steps: FixedPointCertificate certificate })
            return null;
        Dictionary<MaxPlusVector, GeneratorChains> chains = known
            .Select(Scaled)
            .Zip(certificate.Generators)
            .ToDictionary();
        IEnumerable<GeneratorChains?> matched = generators.Select(generator =>
            chains.GetValueOrDefault(Scaled(generator))
        );
        return certificate with { Generators = [.. matched.OfType<GeneratorChains>()] };
    }

    /// <summary>Why a list of solutions is not the right list of generators, or null if it is.</summary>
    public static Witness? Witness(IReadOnlyList<MaxPlusVector> claimed, IReadOnlyList<MaxPlusVector> right)
    {
        HashSet<MaxPlusVector> present = [.. claimed.Select(Scaled)];
        if (right.FirstOrDefault(generator => !present.Contains(Scaled(generator))) is { } missing)
        {
            return new Witness(
                Obligations.Completeness,
                $"{missing} is a solution, but no combination of the generators"
            )
            {
                Point = missing,
            };
        }

        HashSet<MaxPlusVector> needed = [.. right.Select(Scaled)];
        foreach ((int index, MaxPlusVector generator) in claimed.Index())
        {
            if (!needed.Remove(Scaled(generator)))
            {
                return new Witness(
                    Obligations.Independence,
                    $"generator {index + 1}, {generator}, is a combination of the others"
                )
                {
                    Point = generator,
                };
            }
        }

        return null;
    }

    private static MaxPlusVector Scaled(MaxPlusVector vector) =>
        vector.FirstOrDefault(entry => entry.IsFinite).PseudoInverse() * vector;
}

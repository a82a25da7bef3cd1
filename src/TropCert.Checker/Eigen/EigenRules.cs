namespace TropCert.Checker;

/// <summary>Eigenvalues with their generators, each of which is a fixed-point problem, and the cycle times.</summary>
internal sealed class EigenRules(EigenProblem problem, Answer answer) : Rules(answer)
{
    private readonly MaxPlusMatrix _a = problem.A;

    private IReadOnlyList<Eigenvalue> Eigenvalues =>
        Answer.Eigenvalues ?? throw Failure.Wrong("the answer has no eigenvalues");

    private EigenCertificate Certificate => CertificateAs<EigenCertificate>();

    public override void Prove(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership:
                foreach (Eigenvalue eigenvalue in Eigenvalues)
                    RequireEigenvectors(eigenvalue);
                break;
            case Obligations.Completeness or Obligations.Independence:
                InEachSpace((rules, _) => rules.Prove(obligation));
                break;
            case Obligations.Critical:
                InEachSpace(RequireClasses);
                break;
            case Obligations.Spectrum:
                RequireNoOtherEigenvalue();
                break;
            case Obligations.CycleTimes:
                Growth.Check("bias", _a, Answer.CycleTimes, Certificate.Bias);
                break;
            default:
                throw NoRuleFor(obligation);
        }
    }

    private static void RequireClasses(FixedPointRules rules, Eigenvalue eigenvalue)
    {
        if (eigenvalue.Critical is [_, ..] classes)
            rules.RequireCriticalClasses(classes);
    }

    private void RequireEigenvectors(Eigenvalue eigenvalue)
    {
        MaxPlus value = eigenvalue.Value;
        if (eigenvalue.Generators.All(generator => generator.IsZero))
            throw Failure.Wrong($"no eigenvector is given for {value}");
        foreach ((int index, MaxPlusVector generator) in eigenvalue.Generators.Index())
        {
            for (int row = 0; row < _a.Rows; row++)
            {
                (MaxPlus left, MaxPlus right) = (Product.Entry(_a, row, generator), value * generator[row]);
                if (left == right)
                    continue;
                string place = $"generator {index + 1} of {value} violates row {problem.NodeName(row)} of Ax = λx";
                throw Failure.Wrong($"{place}: the left side is {left} and the right side is {right}");
            }
        }
    }

    private void InEachSpace(Action<FixedPointRules, Eigenvalue> require)
    {
        FixedPointCertificate[] spaces = Certificate.Spaces;
        if (spaces.Length != Eigenvalues.Count)
            throw Failure.At("spaces", $"there are {spaces.Length} entries for {Eigenvalues.Count} eigenvalues");
        foreach ((Eigenvalue eigenvalue, FixedPointCertificate space) in Eigenvalues.Zip(spaces))
        {
            Answer span = new() { Generators = eigenvalue.Generators, Certificate = space };
            try
            {
                require(new FixedPointRules(problem.At(eigenvalue.Value), span), eigenvalue);
            }
            catch (Failure failure)
            {
                throw failure.Within($"eigenvalue {eigenvalue.Value}");
            }
        }
    }

    // Let Ax = λx. The arcs that attain its finite rows lead to a cycle of mean λ. Whatever reaches that cycle is
    // finite in x too, so no cycle there has a greater mean. λ is therefore the upstream time of a node.
    private void RequireNoOtherEigenvalue()
    {
        EigenCertificate certificate = Certificate;
        new Step("bias").RequireAbsent(certificate.Bias is not null && Answer.CycleTimes is null);
        Growth.Check("upstream", _a.Transpose(), certificate.Upstream, certificate.UpstreamBias);
        HashSet<MaxPlus> allowed = [MaxPlus.Zero, .. Eigenvalues.Select(eigenvalue => eigenvalue.Value)];
        foreach ((int node, MaxPlus time) in (certificate.Upstream ?? []).Index())
        {
            if (!allowed.Contains(time))
                throw Failure.At("upstream", $"node {node + 1} has the time {time}, which is not a listed eigenvalue");
        }
    }
}

namespace TropCert.Verification;

/// <summary>Says which queries make up each obligation of an answer, in the direct or the guided encoding.</summary>
internal sealed class ProofPlan(Answer answer, bool guided, IQuerySink sink)
{
    // Direct proofs of equality constraints take seconds not far above this many numbers.
    private const int LargestDirectProblem = 300;

    private Certificate Hints => answer.Certificate ?? throw new InvalidOperationException("The answer has no certificate.");

    public static ProofEncoding Choose(ProofEncoding asked, Problem problem) =>
        asked != ProofEncoding.Auto ? asked : problem.Size <= LargestDirectProblem ? ProofEncoding.Direct : ProofEncoding.Guided;

    /// <summary>Sends the queries. An obligation for which the hints are unusable is never completed.</summary>
    public void Send(Problem problem)
    {
        Action<string> send = problem switch
        {
            LocationProblem location => Location(location),
            ApproximationProblem approximation => Approximation(approximation, answer, isEquation: false, bookedAs: null),
            EquationProblem equation => Approximation(equation.Distance, answer, isEquation: true, bookedAs: null),
            _ => obligation => FixedPoint((FixedPointProblem)problem, answer.Generators ?? [], obligation),
        };
        foreach (string obligation in Obligations.Of(answer))
        {
            try
            {
                send(obligation);
                sink.Complete(obligation);
            }
            catch (Exception error) when (guided && error is ArgumentException or IndexOutOfRangeException or InvalidOperationException or KeyNotFoundException)
            {
            }
        }
    }

    private static string[] Derived(Answer claimed) => [.. Obligations.Of(claimed).Except([Obligations.Membership, Obligations.Attainment, Obligations.Free, Obligations.Nearest])];

    private Action<string> Location(LocationProblem problem)
    {
        LocationProof proof = new(problem, answer, sink, Derived(answer));
        LocationGuide? guide = null;
        return obligation =>
        {
            IReadOnlyList<RationalVector> points = obligation switch
            {
                Obligations.Membership or Obligations.Attainment when answer.X is { } x => [x],
                Obligations.Least when answer.Least is { } least => [least],
                Obligations.Corners => answer.Corners ?? [],
                _ => [],
            };
            foreach (RationalVector point in points)
                EvaluateLocation(problem, point, obligation);
            if (obligation is Obligations.Membership or Obligations.Attainment)
                return;
            if (guided)
                (guide ??= new LocationGuide(problem, answer, Hints, proof)).Conclude(obligation);
            else
                proof.ConcludeDirectly(obligation);
        };
    }

    private void EvaluateLocation(LocationProblem problem, RationalVector point, string obligation)
    {
        LocationTerms terms = new(problem, Evaluation.At(point));
        if (obligation != Obligations.Attainment)
            new Evaluation(sink, obligation, "the point meets the constraints").All(terms.Feasibility(guided ? row => LocationGuide.AttainingColumn(problem, point, row) : null));
        if (obligation == Obligations.Membership || answer.Delta is not { } delta)
            return;
        new Evaluation(sink, obligation, "no term of the objective exceeds Δ at the point").All(terms.ObjectiveAtMost(delta));
        new Evaluation(sink, obligation, "a term of the objective reaches Δ at the point")
            .Any(terms.PartCount, part => terms.CostAtLeast(part, delta), guided ? LocationGuide.DecidingPart(problem, point) : null);
    }

    private Action<string> Approximation(ApproximationProblem problem, Answer claimed, bool isEquation, string? bookedAs) => obligation =>
    {
        if (obligation == Obligations.Nearest && claimed.Nearest is { } nearest)
        {
            Obligations.Of(nearest).ForEach(Approximation(problem, nearest, isEquation: false, bookedAs: obligation));
        }
        else if (obligation is Obligations.Membership or Obligations.Attainment or Obligations.Free && claimed is { X: { } point, Delta: { } delta })
        {
            // For "free", the objective must equal Δ with a variable in each free place.
            IndexSet? unknown = obligation == Obligations.Free ? claimed.FreeAmong(problem.Dimension) : null;
            ApproximationTerms terms = new(
                problem,
                j => unknown?.Contains(j) == true ? ApproximationProof.Coordinate(j) : point[j]);
            Evaluation evaluation = new(sink, bookedAs ?? obligation, Obligations.Meaning(obligation));
            evaluation.All(obligation != Obligations.Membership ? terms.ObjectiveAtMost(delta) : isEquation ? terms.ObjectiveAtMost(Rational.Zero) : terms.RowsAreFinite());
            if (obligation != Obligations.Membership)
                evaluation.Any(problem.A.Rows, row => terms.RowAtLeast(row, delta), guided ? ApproximationGuide.DecidingRow(problem, point) : null);
        }
        else
        {
            ApproximationProof proof = new(problem, claimed, claimed.Delta ?? (isEquation ? Rational.Zero : null), sink, [bookedAs ?? obligation]);
            if (guided)
                new ApproximationGuide(problem, Hints, proof).Conclude(obligation);
            else
                proof.ConcludeDirectly(obligation);
        }
    };

    private void FixedPoint(FixedPointProblem problem, IReadOnlyList<MaxPlusVector> generators, string obligation)
    {
        if (obligation == Obligations.Membership)
        {
            new Evaluation(sink, obligation, "each generator is a solution").All(generators.SelectMany(generator => FixedPointTerms.At(problem, generator).Solves()));
        }
        else if (obligation == Obligations.Completeness)
        {
            SpanProof proof = new(problem, generators, sink);
            if (guided)
                new FixedPointGuide(problem, generators, Hints, proof).ConcludeCompleteness();
            else
                proof.ConcludeDirectly(obligation);
        }
        else
        {
            for (int own = 0; own < generators.Count; own++)
            {
                IndependenceProof proof = new(generators, own, sink);
                if (guided)
                    FixedPointGuide.ConcludeIndependence(proof, Hints, own);
                else
                    proof.ConcludeDirectly(obligation);
            }
        }
    }
}

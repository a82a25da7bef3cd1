using TropCert.Verification;

namespace TropCert.Claims;

/// <summary>The search for a proof of one part of a claim, with more lemmas and more indices as it goes on.</summary>
internal sealed class PartProof
{
    private const int LastGeneration = 4;
    private const int FirstCost = 300;

    private readonly TermScope _scope;
    private readonly TermsAtHand _atHand;
    private readonly LemmaSets _sets;
    private readonly ProofOptions _options;

    // Each effort that is still to be tried, by its cost as far as that is known. Some have their facts already.
    private readonly PriorityQueue<(Effort Effort, Attempt? Built), long> _waiting = new();
    private readonly List<LemmaSet> _offered = [];

    public PartProof(Claim whole, Claim part, IEnumerable<Claim> named, ProofOptions options)
    {
        (_scope, _options) = (TermScope.General(part, new TermTable()), options with { Progress = null });
        _atHand = new TermsAtHand(_scope, HintsOf(whole));
        _sets = new LemmaSets(new LemmaChooser(_scope.Table, _atHand).Choose(Lemmas.For(whole), named));
    }

    private Claim Part => _scope.Claim;

    /// <summary>Tries what costs least first, where the cost is about the number of facts.</summary>
    public Attempt? Search(int greatestCost, CancellationToken cancellation)
    {
        Offer(_sets.Plain());
        if (TryWaiting(FirstCost, cancellation) is { } plain)
            return plain;
        Offer(_sets.Further(new PremiseFilter(Part, new SizeQueries(_options, cancellation))));
        return TryWaiting(greatestCost, cancellation);
    }

    /// <summary>The proof, and then each smaller one that does without a lemma.</summary>
    public IEnumerable<Attempt> Trimmed(Attempt proof, CancellationToken cancellation)
    {
        foreach (Claim lemma in proof.Uses.Select(use => use.Lemma).Distinct().Reverse())
        {
            LemmaSet others = proof.Effort.Set with { Uses = proof.Uses.FindAll(use => use.Lemma != lemma) };
            Attempt? smaller = Build(proof.Effort with { Set = others }, 2 * proof.Ground.Facts, cancellation);
            if (smaller is not null && IsUnsatisfiable(smaller, cancellation))
                yield return proof = smaller;
        }
    }

    public ProvedQuery Query(Attempt proof) =>
        new(
            [
                $"A way to fail {Part.Goal.ShortTextIn(Part.Source)}, at any size",
                .. proof.Uses.Select(use => $"lemma {use}"),
                .. proof.Ground.Unknowns.Select(each => $"{Names(each.Value)}: {each.Cell}"),
            ],
            proof.Formula
        );

    /// <summary>A let line that nothing uses can only be there to name a value for the lemmas.</summary>
    private static IEnumerable<Expression> HintsOf(Claim claim)
    {
        HashSet<string> used = [.. claim.Lines.SelectMany(line => line.NamedParts).Select(part => part.Name)];
        return claim
            .Definitions.Where(let => !let.IsFamily && !used.Contains(let.Name))
            .Select(let => let.Value)
            .Where(value => !value.IsIndexed);
    }

    private static string Names(SymbolicScalar unknown) =>
        string.Join(
            ", ",
            [
                .. unknown.Value?.Terms.Select(term => QueryBuilder.RealName(term.Real)) ?? [],
                .. unknown.Flags.Select(QueryBuilder.FlagName),
            ]
        );

    // Each pair of depths is reached in one way.
    private static IEnumerable<Effort> Deeper(Effort failed)
    {
        if (failed is { LemmaGenerations: 0, Generations: < LastGeneration })
        {
            yield return failed with
            {
                Generations = failed.Generations + 1,
            };
        }

        if (failed.LemmaGenerations < failed.Generations && failed.Set.Uses.Count > 0)
        {
            yield return failed with
            {
                LemmaGenerations = failed.LemmaGenerations + 1,
            };
        }
    }

    private void Offer(IEnumerable<LemmaSet> sets)
    {
        bool triesValues = Part.Parts.Any(part => part.IsValueQuantifier);
        foreach (LemmaSet set in sets)
        {
            if (
                _offered.Exists(known =>
                    known.Uses.SequenceEqual(set.Uses) && (known.Stage == set.Stage || !triesValues)
                )
            )
            {
                continue;
            }

            _offered.Add(set);
            _waiting.Enqueue((new Effort(set, 0, 0), null), FirstCost * (set.Weight - 1));
        }
    }

    private Attempt? TryWaiting(int greatestCost, CancellationToken cancellation)
    {
        while (_waiting.TryPeek(out (Effort Effort, Attempt? Built) next, out long cost) && cost <= greatestCost)
        {
            _waiting.Dequeue();
            Effort effort = next.Effort;
            if (next.Built is not { } attempt)
            {
                int mostFacts = (int)Math.Max(FirstCost, 3 * cost / effort.Weight);
                Attempt? built = Build(effort, mostFacts, cancellation);
                _waiting.Enqueue((effort, built), (built?.Ground.Facts ?? mostFacts + 1L) * effort.Weight);
                continue;
            }

            if (IsUnsatisfiable(attempt, cancellation))
                return attempt;
            foreach (Effort deeper in attempt.Ground.WasCutShort ? Deeper(effort) : [])
                _waiting.Enqueue((deeper, null), (long)attempt.Ground.Facts * deeper.Weight);
        }

        return null;
    }

    private bool IsUnsatisfiable(Attempt attempt, CancellationToken cancellation)
    {
        SmtResult result = SmtSolver.For(_options.SolverCommand).Check([attempt.Formula], cancellation)[0];
        cancellation.ThrowIfCancellationRequested();
        return result.Status == SmtStatus.Unsat;
    }

    private Attempt? Build(Effort effort, int mostFacts, CancellationToken cancellation)
    {
        Grounding ground = new(_scope.Table, effort.Generations, mostFacts, cancellation);
        IEnumerable<MatrixTerm> regular = Part
            .Assumptions.Select(each => SymbolicValues.NameInside(each, Operation.Regular))
            .OfType<string>()
            .Select(_scope.Named);
        ground.Live.FiniteVariables.UnionWith(
            regular.Where(term => term.Kind == TermKind.Variable && term.Shape.Columns == Size.One)
        );
        StatementGrounder grounder = new(ground, _atHand.UpTo(effort.Set.Stage));
        try
        {
            Part.Assumptions.ForEach(assumption => grounder.Assert(assumption, _scope, truth: true));
            grounder.Assert(Part.Goal, _scope, truth: false);
            int start = effort.Generations - effort.LemmaGenerations;
            ground.ContinueAt(start);
            effort.Set.Uses.ForEach(use => grounder.AssertLemma(use.Scope, start));
            ground.Finish(Part.Variables.SelectMany(each => (Size[])[each.Shape.Rows, each.Shape.Columns]));
            return new Attempt(effort, ground);
        }
        catch (TooManyFactsException)
        {
            return null;
        }
    }

    /// <param name="Set">The lemmas.</param>
    /// <param name="Generations">The generations of indices that follow from the claim's own statements.</param>
    /// <param name="LemmaGenerations">The same for the lemmas. Most lemmas take no part, so this is often less.</param>
    internal sealed record Effort(LemmaSet Set, int Generations, int LemmaGenerations)
    {
        /// <summary>Few proofs need more than two generations, or any with a set that is one of many.</summary>
        public int Weight => Set.Weight * (Set.Weight > 1 ? 1 + Generations : 1) * Math.Max(1, 3 * (Generations - 2));
    }

    internal sealed record Attempt(Effort Effort, Grounding Ground)
    {
        public List<LemmaUse> Uses => Effort.Set.Uses;

        public Formula Formula => field ??= Ground.ToFormula();
    }
}

using TropCert.Verification;

namespace TropCert.Claims;

/// <summary>Unsatisfiable queries that together prove a claim for all sizes, given these lemmas.</summary>
internal sealed record AllSizesProof(IReadOnlyList<Claim> Lemmas, IReadOnlyList<ProvedQuery> Queries);

/// <summary>Splits a claim into parts, and proves each for all sizes. To fail proves nothing.</summary>
/// <param name="claim">The claim.</param>
/// <param name="named">Earlier claims that are proved for all sizes.</param>
/// <param name="witnessed">For an exists, by the name that it binds, its body at witnesses worth trying.</param>
/// <param name="options">How the solver is run.</param>
internal sealed class AllSizesSearch(
    Claim claim,
    List<Claim> named,
    Dictionary<string, Expression> witnessed,
    ProofOptions options
)
{
    public const int ShortCost = 8_000;
    public const int ThoroughCost = 160_000;

    private static readonly TimeSpan _trimmingTime = TimeSpan.FromSeconds(5);

    // Set once every part is proved; a part's entry may then be replaced by a smaller proof.
    private volatile Proved[]? _parts;

    /// <summary>About the most facts in one query.</summary>
    public required int GreatestCost { get; init; }

    public string WhyNot { get; private set; } = "time ran out";

    public AllSizesProof? Run(Deadline deadline)
    {
        deadline.TryRun(() => Search(deadline.Token), Deadline.Grace);
        if (_parts?.ToArray() is not { } parts)
            return null;
        HashSet<Claim> used = [.. parts.SelectMany(part => part.Proof.Uses).Select(use => use.Lemma)];
        return new AllSizesProof(
            [.. named.Concat(Lemmas.All).Where(used.Contains)],
            [.. parts.Select(part => part.Search.Query(part.Proof))]
        );
    }

    private void Search(CancellationToken cancellation)
    {
        try
        {
            Proved[] parts = _parts = [.. Parts().Select(part => Prove(part, cancellation))];
            using Deadline patience = new(_trimmingTime, cancellation);
            foreach ((int position, Proved part) in parts.Index())
            {
                foreach (PartProof.Attempt smaller in part.Search.Trimmed(part.Proof, patience.Token))
                    parts[position] = part with { Proof = smaller };
            }
        }
        catch (UndecidedException error) when (!cancellation.IsCancellationRequested)
        {
            WhyNot = error.Message;
        }
        catch (Exception error) when (error is OperationCanceledException or UndecidedException)
        {
            // Time ran out, before the proof was whole or while it was being trimmed.
        }
    }

    private Proved Prove(Claim part, CancellationToken cancellation)
    {
        PartProof search = new(claim, part, named, options);
        return search.Search(GreatestCost, cancellation) is { } proof
            ? new Proved(search, proof)
            : throw new UndecidedException($"no proof of {part.Goal.ShortTextIn(claim.Source)} was found");
    }

    private IEnumerable<Claim> Parts() =>
        Obligations
            .OneByOne(claim)
            .SelectMany(part =>
                part.Goal.Operation == Operation.Exists && witnessed.TryGetValue(part.Goal.Name, out Expression? body)
                    ? Obligations.OneByOne(Obligations.Showing(part, body))
                    : [part]
            );

    private sealed record Proved(PartProof Search, PartProof.Attempt Proof);
}

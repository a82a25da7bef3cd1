using TropCert.Claims;

namespace TropCert.Fuzzing;

/// <summary>What sampling a claim found. <paramref name="Met"/> samples met the assumptions.</summary>
internal sealed record ClaimSamples(long Drawn, long Met, Counterexample? Counterexample);

/// <summary>Tests a claim by exact evaluation on random values. It can refute a claim, and never proves one.</summary>
internal static class ClaimFuzzer
{
    private static readonly TimeSpan _shrinkingTime = TimeSpan.FromSeconds(10);

    public static ClaimSamples Run(Claim claim, int maxSize, Campaign campaign, CancellationToken cancellation)
    {
        (long drawn, long met) = (0, 0);
        foreach ((_, Sample sample) in campaign.Run(seed => Try(claim, maxSize, seed), cancellation))
        {
            (drawn, met) = (drawn + 1, met + (sample.Met ? 1 : 0));
            if (sample.Refutation is not { } instance)
                continue;
            using Verification.Deadline patience = new(_shrinkingTime, cancellation);
            return new ClaimSamples(drawn, met, new Counterexample(InstanceShrinker.Shrink(instance, patience.Token)));
        }

        return new ClaimSamples(drawn, met, null);
    }

    private static Sample Try(Claim claim, int maxSize, ulong seed) =>
        new InstanceSampler(claim, new Random((int)(seed >> 33))).Draw(maxSize) is { } instance
            ? new Sample(true, instance.Exact.Holds(claim.Goal) ? null : instance)
            : new Sample(false, null);

    private sealed record Sample(bool Met, Instance? Refutation);
}

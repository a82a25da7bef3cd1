namespace TropCert.Verification;

/// <summary>How the SMT solver is run.</summary>
public sealed record ProofOptions
{
    /// <summary>The time for one call, solving and checking included. What is left then is undecided.</summary>
    /// <remarks>The default is five minutes.</remarks>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>Direct, guided, or chosen by size.</summary>
    public ProofEncoding Encoding { get; init; }

    /// <summary>A shell command that reads SMT-LIB on standard input, to use in place of Z3.</summary>
    public string? SolverCommand { get; init; }

    /// <summary>How many queries may run at once. The default is the number of cores.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told, from any thread, how many queries have been answered.</summary>
    public IProgress<long>? Progress { get; init; }
}

namespace TropCert.Claims;

/// <summary>A question that got no answer: the solver gave up, or the work is past a limit.</summary>
public sealed class UndecidedException : Exception
{
    internal UndecidedException(string reason)
        : base(reason) { }
}

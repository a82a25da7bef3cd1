namespace TropCert.Claims;

/// <summary>Which way an entry would have to go to help a counterexample, so that a fact must hold it back.</summary>
[Flags]
internal enum Pulls
{
    None = 0,
    Greater = 1,
    Smaller = 2,
    Finite = 4,
    Infinite = 8,
    Up = Greater | Finite,
    Down = Smaller | Infinite,
}

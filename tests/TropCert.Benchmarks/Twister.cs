using System.Numerics;

namespace TropCert.Benchmarks;

/// <summary>
/// The Mersenne Twister MT19937 of Matsumoto and Nishimura, seeded and drawn from as Python's <c>random.Random</c> is.
/// The targets were set on instances that Python drew, and a peer's time depends much on the instance.
/// </summary>
internal sealed class Twister
{
    private const int Words = 624;
    private const int Shift = 397;

    private readonly uint[] _state = new uint[Words];
    private int _next;

    public Twister(uint seed)
    {
        _state[0] = 19_650_218;
        for (uint index = 1; index < Words; index++)
            _state[index] = unchecked((1_812_433_253 * Folded(_state[index - 1])) + index);
        uint place = 1;
        for (int step = 0; step < (2 * Words) - 1; step++)
        {
            (uint factor, uint addend) = step < Words ? (1_664_525u, seed) : (1_566_083_941u, unchecked(0 - place));
            _state[place] = unchecked((_state[place] ^ (Folded(_state[place - 1]) * factor)) + addend);
            if (++place == Words)
                (_state[0], place) = (_state[Words - 1], 1);
        }

        _state[0] = 0x8000_0000;
    }

    /// <summary>A number from <paramref name="least"/> to <paramref name="most"/>, both included.</summary>
    public int Between(int least, int most)
    {
        uint count = (uint)(most - least + 1);
        while (true)
        {
            uint drawn = NextWord() >> BitOperations.LeadingZeroCount(count);
            if (drawn < count)
                return least + (int)drawn;
        }
    }

    public double Uniform(double least, double most)
    {
        (uint high, uint low) = (NextWord() >> 5, NextWord() >> 6);
        return least + ((most - least) * (((high * 67_108_864.0) + low) / 9_007_199_254_740_992.0));
    }

    public void Shuffle(int[] items)
    {
        for (int place = items.Length - 1; place > 0; place--)
        {
            int other = Between(0, place);
            (items[place], items[other]) = (items[other], items[place]);
        }
    }

    /// <summary>A few distinct numbers below a size that is much greater.</summary>
    public int[] Sample(int size, int count) =>
        [.. Enumerable.Range(0, int.MaxValue).Select(_ => Between(0, size - 1)).Distinct().Take(count)];

    private static uint Folded(uint word) => word ^ (word >> 30);

    private uint NextWord()
    {
        uint joined = (_state[_next] & 0x8000_0000) | (_state[(_next + 1) % Words] & 0x7FFF_FFFF);
        uint word = _state[_next] = _state[(_next + Shift) % Words] ^ (joined >> 1) ^ ((joined & 1) * 0x9908_B0DF);
        _next = (_next + 1) % Words;
        word ^= word >> 11;
        word ^= (word << 7) & 0x9D2C_5680;
        word ^= (word << 15) & 0xEFC6_0000;
        return word ^ (word >> 18);
    }
}

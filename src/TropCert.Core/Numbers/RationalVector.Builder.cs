using System.Runtime.CompilerServices;

namespace TropCert;

public sealed partial class RationalVector
{
    /// <summary>Collects values block by block, so that growth never copies what is already stored.</summary>
    internal sealed class Builder
    {
        private const int BlocksBeforeSecondThread = 8;

        private readonly List<Task<Block>> _full = [];
        private long[] _numerators = new long[8];
        private long[]? _spare;
        private Task<Block>? _lastPacking;
        private long _denominator = 1;
        private Rational[]? _general;
        private int _used;

        public int Count => checked((_full.Count * BlockSize) + _used);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Rational value)
        {
            bool fits = value.IsSmall(out long numerator, out long denominator) && denominator == _denominator;
            if (fits && (uint)_used < (uint)_numerators.Length)
                _numerators[_used++] = numerator;
            else
                AddSlowly(value);
        }

        public RationalVector Build() => new([.. _full.Select(block => block.Result), CurrentBlock()], Count);

        private Block CurrentBlock() =>
            _general is null
                ? Block.Of(_numerators.AsSpan(0, _used), _denominator)
                : new Block(_used == BlockSize ? _general : _general[.._used], null, [], 0);

        private void AddSlowly(Rational value)
        {
            if (_used == _numerators.Length)
                MakeRoom();
            if (_general is null && (TryStore(value) || (TryWidenFor(value.Reduced()) && TryStore(value.Reduced()))))
                return;
            if (_general is null)
            {
                _general = new Rational[_numerators.Length];
                for (int index = 0; index < _used; index++)
                    _general[index] = Rational.Small(_numerators[index], _denominator).Reduced();

                // No value has denominator 0, which keeps Add off the compact path.
                _denominator = 0;
            }

            _general[_used++] = value;
        }

        private bool TryStore(Rational value)
        {
            if (!value.IsSmall(out long numerator, out long denominator) || _denominator % denominator != 0)
                return false;
            if (!Int64Math.TryMultiply(numerator, _denominator / denominator, out long scaled))
                return false;
            _numerators[_used++] = scaled;
            return true;
        }

        private bool TryWidenFor(Rational value)
        {
            if (!value.IsSmall(out _, out long denominator))
                return false;
            long factor = denominator / Int64Math.Gcd(_denominator, denominator);
            if (factor == 1)
                return true;
            if (!Int64Math.TryMultiply(_denominator, factor, out long wider))
                return false;

            // Decimals may fill 64 bits. So large a product of unrelated denominators would overflow every later sum.
            bool isDecimal = 1_000_000_000_000_000_000 % wider == 0;
            if (wider > int.MaxValue && !isDecimal)
                return false;

            Span<long> stored = _numerators.AsSpan(0, _used);
            foreach (long numerator in stored)
            {
                if (!Int64Math.TryMultiply(numerator, factor, out _))
                    return false;
            }

            foreach (ref long numerator in stored)
                numerator *= factor;
            _denominator = wider;
            return true;
        }

        // Most of the cost of a block is the first touch of its memory, which another core can pay meanwhile.
        private Task<Block> PackAside()
        {
            (long[] filled, long denominator) = (_numerators, _denominator);
            _lastPacking?.Wait();
            (_numerators, _spare) = (_spare ?? new long[BlockSize], filled);
            return _lastPacking = Task.Run(() => Block.Of(filled, denominator));
        }

        private void MakeRoom()
        {
            if (_used < BlockSize)
            {
                Array.Resize(ref _numerators, _used * 2);
                if (_general is not null)
                    Array.Resize(ref _general, _used * 2);
                return;
            }

            bool packAside = _general is null && _full.Count >= BlocksBeforeSecondThread;
            _full.Add(packAside ? PackAside() : Task.FromResult(CurrentBlock()));
            (_denominator, _general, _used) = (_general is null ? _denominator : 1, null, 0);
        }
    }
}

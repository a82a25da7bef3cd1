using System.Runtime.CompilerServices;

namespace TropCert.Formats;

/// <summary>
/// Gives the quantities of one table one unit. While rows are read that is the unit of its plain numbers, so those pass
/// unchanged. At the end one factor brings all to the smallest unit that was written.
/// </summary>
internal sealed class Durations(Reading reading, NumberStyle style)
{
    public const string Flags = "--unit h, --unit min or --unit s";

    // One cell of each form, for messages.
    private string? _shortClock;
    private string? _other;

    private string _name = "";
    private bool _hasPlainNumbers;
    private bool _hasClockWithDecimals;
    private TimeUnit? _working;
    private TimeUnit? _smallest;

    /// <summary>Whether a duration has turned up so far.</summary>
    public bool AreSeen => _working is not null;

    private TimeUnit? Named => reading.Options.Unit ?? TimeUnit.InName(_name);

    /// <summary>The unit of the 24 in 0:24, where the flag, the header or a decimal fraction tells.</summary>
    private TimeUnit? StatedLastOfClock =>
        reading.Options.Unit is { } flag
            ? flag.Seconds <= 1
                ? TimeUnit.Second
                : TimeUnit.Minute
            : _name.Contains("h:m", StringComparison.OrdinalIgnoreCase)
                ? TimeUnit.Minute
                : _name.Contains("m:s", StringComparison.OrdinalIgnoreCase) || _hasClockWithDecimals
                    ? TimeUnit.Second
                    : Named == TimeUnit.Hour
                        ? TimeUnit.Minute
                        : Named == TimeUnit.Second
                            ? TimeUnit.Second
                            : null;

    public void Learn(string columnName, IEnumerable<string> cells)
    {
        Duration[] durations = [.. cells.Select(Duration.Of).OfType<Duration>()];
        _name = columnName;
        _hasClockWithDecimals = durations.Any(each =>
            each.IsShortClock && each.Parts[^1].Count.AsSpan().ContainsAny(".,")
        );
        foreach ((string count, _) in durations.SelectMany(duration => duration.Parts))
            style.Learn(count);
        _working = durations.Length == 0 ? null : Named ?? TimeUnit.Smallest(durations.Select(SmallestOf));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rational Plain(Rational number)
    {
        _hasPlainNumbers = _hasPlainNumbers || number.Sign != 0;
        return number;
    }

    /// <summary>Returns null, or the cause of failure. The value is null if the cell is no duration.</summary>
    public string? Read(string cell, out Rational? value)
    {
        value = null;
        if (Duration.Of(cell) is not { } duration)
            return null;
        Rational seconds = 0;
        foreach ((string count, TimeUnit unit) in duration.Parts)
        {
            if (style.Read(count, out Rational number) is { } fault)
                return fault;
            seconds += number * unit.Seconds;
        }

        TimeUnit own = SmallestOf(duration);
        (_working, _smallest) = (_working ?? Named ?? own, TimeUnit.Smallest([_smallest, own]));
        (_shortClock, _other) = duration.IsShortClock ? (_shortClock ?? cell, _other) : (_shortClock, _other ?? cell);
        value = seconds * own.Seconds / duration.Smallest.Seconds / _working.Seconds;
        return null;
    }

    /// <param name="hasUnseenNumbers">Whether plain numbers may have gone past this class.</param>
    public TimeScale Finish(bool hasUnseenNumbers)
    {
        if (_working is null || _smallest is null)
            return new TimeScale(null, Named, Rational.One);
        _hasPlainNumbers |= hasUnseenNumbers;
        TimeUnit unit = Unit(_working, _smallest).AcceptedBy(reading.Remarks);
        reading.Remarks.Note($"durations such as {Wording.Quote(_other ?? _shortClock)} are counted in {unit.Name}");
        return new TimeScale(unit, Named, _working.Seconds / unit.Seconds);
    }

    private TimeUnit SmallestOf(Duration duration) =>
        duration.IsShortClock ? StatedLastOfClock ?? TimeUnit.LastOfClock : duration.Smallest;

    private Choice<TimeUnit> Unit(TimeUnit working, TimeUnit smallest)
    {
        TimeUnit unit = TimeUnit.Smallest([smallest, _hasPlainNumbers ? working : null]) ?? smallest;
        if (reading.Options.Unit is not null)
            return Choice.ByFlag(unit);
        if (_shortClock is not null && StatedLastOfClock is null && (_other is not null || _hasPlainNumbers))
        {
            string plain = _hasPlainNumbers && Named is null ? $", and a plain number as {working.Plain.Name}" : "";
            return Choice.Inferred(
                unit.Plain,
                $"{Wording.Quote(_shortClock)} is taken as h:mm and not as m:ss{plain}",
                "--unit min or --unit s"
            );
        }

        return _hasPlainNumbers && Named is null
            ? Choice.Inferred(unit, $"a plain number among the durations is counted in {working.Name}", Flags)
            : Choice.ByName(unit);
    }
}

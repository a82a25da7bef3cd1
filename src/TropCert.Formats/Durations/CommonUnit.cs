namespace TropCert.Formats;

/// <summary>Brings the files of one problem to one unit, where any of them has durations.</summary>
internal sealed class CommonUnit(TimeUnit? unit)
{
    public static CommonUnit Of(IReadOnlyList<NamedMatrix> files) =>
        new(
            files.Any(file => file.Scale.Written is not null)
                ? TimeUnit.Smallest(files.Select(file => file.Scale.Written ?? file.Scale.Named))
                : null
        );

    public NamedMatrix Converted(NamedMatrix file, Action<string> note)
    {
        if (unit is null)
            return file;
        TimeUnit own = UnitOf(file, unit).AcceptedBy(file.Remarks);
        if (own.Seconds == unit.Seconds)
            return file;
        note($"converted from {own.Plain.Name} to {unit.Plain.Name}");
        TimeScale scale = new(unit, unit, own.Seconds / unit.Seconds);
        return file with { Matrix = scale.Applied(file.Matrix), Scale = scale };
    }

    private static Choice<TimeUnit> UnitOf(NamedMatrix file, TimeUnit common)
    {
        TimeUnit? own = file.Scale.Written ?? file.Scale.Named;
        if (own is null)
        {
            return file.Matrix.FiniteEntries.Any(entry => entry.Value.Sign != 0)
                ? Choice.Inferred(
                    common,
                    $"its numbers are counted in {common.Plain.Name}, as the durations beside them are",
                    Durations.Flags
                )
                : Choice.BySpecification(common);
        }

        return own != common && (own == TimeUnit.LastOfClock || common == TimeUnit.LastOfClock)
            ? Choice.Inferred(
                own,
                "beside the other files, a duration such as 0:24 is taken as h:mm and not as m:ss",
                "--unit min or --unit s"
            )
            : Choice.ByName(own);
    }
}

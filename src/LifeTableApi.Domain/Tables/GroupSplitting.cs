using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Tables;

/// <summary>Cuts into single years each of a table's groups that holds a wanted age.</summary>
internal static class GroupSplitting
{
    // Beyond this the single-year ax would themselves be implausible.
    private const double LargestAxShift = 0.15;

    // A move in life expectancy that no printed table would show.
    private const double NegligibleYears = 1e-4;

    /// <param name="MayShift">Whether its ax is ours to adjust: a new single year, after infancy.</param>
    private sealed record Row(int Age, double Survivors, double Ax, bool MayShift);

    public static LifeTable Split(LifeTable table, AgeGrid wanted, WarningLog warnings)
    {
        var rows = Rows(table, wanted);

        // The given ax are seldom those of a smooth curve. One small shift of the new ax returns the person-years that
        // differ.
        var unshifted = Build(table.Sex, rows, axShift: 0);
        var missingYears = table.Tx[0] - unshifted.Tx[0];
        var deathsThatShift = unshifted.Dx.Where((_, i) => rows[i].MayShift).Sum();
        var shift = deathsThatShift > 0 ? missingYears / deathsThatShift : 0;
        var split = Build(table.Sex, rows, Math.Clamp(shift, -LargestAxShift, LargestAxShift));

        if (Math.Abs(split.Ex[0] - table.Ex[0]) > NegligibleYears)
        {
            warnings.Add(
                WarningCode.RegroupMovedE0,
                null,
                new TableMessages.SplitMovedExpectancy(table.Ex[0], split.Ex[0])
            );
        }

        return split;
    }

    private static List<Row> Rows(LifeTable table, AgeGrid wanted)
    {
        var given = table.Ages;
        var hazards = SingleYearHazards.Of(table);
        List<Row> rows = [];
        for (var i = 0; i < given.Count; i++)
        {
            var holdsWantedAge = i < given.Open && wanted.Ages.Any(age => age > given[i] && age < given[i + 1]);
            if (holdsWantedAge)
                rows.AddRange(SingleYears(table, i, hazards));
            else
                rows.Add(new Row(given[i], table.Lx[i], table.Ax[i], MayShift: false));
        }
        return rows;
    }

    private static IEnumerable<Row> SingleYears(LifeTable table, int group, double[] hazards)
    {
        var ages = table.Ages;
        var survivors = table.Lx[group];
        for (var age = ages[group]; age < ages[group + 1]; age++)
        {
            var hazard = hazards[age - ages.FirstAge];
            var a = age == 0 ? SingleYearHazards.A0(table) : Identities.ConstantHazardShare(hazard);
            yield return new Row(age, survivors, a, MayShift: age > 0);

            // Rounding must not take them below those of the next group.
            survivors = Math.Max(survivors * Math.Exp(-hazard), table.Lx[group + 1]);
        }
    }

    private static LifeTable Build(Sex sex, List<Row> rows, double axShift)
    {
        // At most halved, so that it stays inside its year.
        double Shifted(Row row) => row.MayShift ? Math.Max(row.Ax + axShift, row.Ax / 2) : row.Ax;

        var ages = new AgeGrid(rows.Select(row => row.Age));
        return LifeTable.FromSurvivors(sex, ages, [.. rows.Select(row => row.Survivors)], [.. rows.Select(Shifted)]);
    }
}

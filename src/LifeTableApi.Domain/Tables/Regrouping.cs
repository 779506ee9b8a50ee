using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Tables;

/// <summary>Moves a table to other ages, keeping its survivors and its life expectancy.</summary>
public static class Regrouping
{
    // Beyond this the single-year ax would themselves be implausible.
    private const double LargestAxShift = 0.15;

    /// <summary>The ages in both grids, from the later first age.</summary>
    public static AgeGrid CommonAges(AgeGrid first, AgeGrid second) =>
        new(first.Ages.Intersect(second.Ages).Append(Math.Max(first.FirstAge, second.FirstAge)).Distinct().Order());

    public static LifeTable Onto(LifeTable table, AgeGrid ages, WarningLog warnings)
    {
        var given = table.Ages;
        if (ages.FirstAge < given.FirstAge)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                $"The table starts at age {given.FirstAge}, so it can't give age {ages.FirstAge}. Use ages from {given.FirstAge} on.",
                $"La tabla empieza a la edad {given.FirstAge}, así que no puede dar la edad {ages.FirstAge}. Use edades desde {given.FirstAge}."
            );
        }

        if (ages.OpenAge > given.OpenAge)
        {
            warnings.Add(
                WarningCode.TableExtended,
                given.OpenAge,
                $"The table ends at {given.OpenAge}+. Older ages follow a rising curve that keeps its e{given.OpenAge}.",
                $"La tabla termina en {given.OpenAge}+. Las edades mayores siguen una curva creciente que conserva su e{given.OpenAge}."
            );
            table = Extend(table, ages.OpenAge);
        }
        if (table.Ages.Contains(ages))
            return table.Merge(ages);

        var firstNewAge = ages.Ages.First(age => !table.Ages.Contains(age));
        warnings.Add(
            WarningCode.GroupsSplit,
            firstNewAge,
            $"Ages that the table lacks, from {firstNewAge} on, were interpolated along a smooth curve through its survivors.",
            $"Las edades que faltan en la tabla, desde {firstNewAge}, se interpolaron con una curva suave que pasa por sus sobrevivientes."
        );
        return Split(table, ages, warnings).Merge(ages);
    }

    /// <summary>Continues a table in single years past its open age, keeping life expectancy at that age.</summary>
    internal static LifeTable Extend(LifeTable table, int openAge)
    {
        var (open, target) = (table.Ages.Open, table.Ex[^1]);
        if (openAge <= table.Ages.OpenAge)
            return table;
        var last = open > 0 ? SingleYearHazards.Of(table)[^1] : 0;

        // Logistic from the last closed year, with the slope that gives the table's own expectancy.
        var ceiling = Math.Max(1.2, Math.Max(2 * last, 2 / target));
        var tailAges = AgeGrid.SingleYears(AgeGrid.OldestAge, table.Ages.OpenAge);
        var slope = last > 0 ? Solver.Root(b => Tail(Logistic(b)).Ex[0], target, 0, 2) : null;
        var tail = Tail(slope is { } found ? Logistic(found) : _ => 1 / target)
            .Merge(AgeGrid.SingleYears(openAge, table.Ages.OpenAge));
        return LifeTable.FromSurvivors(
            table.Sex,
            new([.. table.Ages.Ages[..open], .. tail.Ages.Ages]),
            [.. table.Lx[..open], .. tail.Lx],
            [.. table.Ax[..open], .. tail.Ax]
        );

        Func<int, double> Logistic(double b) =>
            year => ceiling / (1 + (ceiling / last - 1) * Math.Exp(-b * (year + 1)));

        LifeTable Tail(Func<int, double> hazard) =>
            FromHazards(table.Sex, tailAges, Vectors.Of(tailAges.Count, hazard), table.Lx[^1]);
    }

    /// <summary>A single-year table whose hazard is constant within each year, and in the open group.</summary>
    internal static LifeTable FromHazards(Sex sex, AgeGrid years, double[] hazards, double radix) =>
        LifeTable.FromProbabilities(
            sex,
            years,
            Array.ConvertAll(hazards, Identities.ProbabilityOfHazard),
            Vectors.Of(years.Count, i => i < years.Open ? Identities.ConstantHazardShare(hazards[i]) : 1 / hazards[i]),
            radix
        );

    /// <summary>Cuts into single years each group that holds a wanted age.</summary>
    private static LifeTable Split(LifeTable table, AgeGrid wanted, WarningLog warnings)
    {
        var (given, hazards) = (table.Ages, SingleYearHazards.Of(table));
        List<(int Age, double L, double A, bool Shifts)> rows = [];
        for (var i = 0; i < given.Count; i++)
        {
            if (i == given.Open || !wanted.Ages.Any(age => age > given[i] && age < given[i + 1]))
            {
                rows.Add((given[i], table.Lx[i], table.Ax[i], false));
                continue;
            }
            var l = table.Lx[i];
            for (var age = given[i]; age < given[i + 1]; age++)
            {
                var hazard = hazards[age - given.FirstAge];
                rows.Add(
                    (age, l, age == 0 ? SingleYearHazards.A0(table) : Identities.ConstantHazardShare(hazard), age > 0)
                );
                l = Math.Max(l * Math.Exp(-hazard), table.Lx[i + 1]);
            }
        }

        // The given ax are seldom those of a smooth curve. One small shift of the new ax returns the person-years that differ.
        var split = Build(0);
        var deaths = rows.Select((row, i) => row.Shifts ? split.Dx[i] : 0).Sum();
        var shift = deaths > 0 ? (table.Tx[0] - split.Tx[0]) / deaths : 0;
        split = Build(Math.Clamp(shift, -LargestAxShift, LargestAxShift));
        if (Math.Abs(split.Ex[0] - table.Ex[0]) > 1e-4)
        {
            warnings.Add(
                WarningCode.RegroupMovedE0,
                null,
                $"No smooth curve has the table's ax: life expectancy moved from {table.Ex[0]:0.###} to {split.Ex[0]:0.###}.",
                $"Ninguna curva suave tiene los ax de la tabla: la esperanza de vida pasó de {table.Ex[0]:0.###} a {split.Ex[0]:0.###}."
            );
        }
        return split;

        LifeTable Build(double by) =>
            LifeTable.FromSurvivors(
                table.Sex,
                new(rows.Select(row => row.Age)),
                [.. rows.Select(row => row.L)],
                [.. rows.Select(row => row.Shifts ? Math.Max(row.A + by, row.A / 2) : row.A)]
            );
    }
}

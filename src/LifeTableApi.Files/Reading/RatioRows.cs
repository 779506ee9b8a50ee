using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading;

/// <summary>A file's survival ratios in order, the birth ratio first and the open ratio last, with their cells.</summary>
public sealed record RatioRows(double[] Values, string?[] Cells)
{
    // Each five-year ratio at old ages is about this power of the one before.
    private const double OldAgeSteepening = 1.6;

    /// <summary>Reads CELADE's layout (a Pb row, then 0–4, 5–9…) and the UN's (the birth ratio at age 0, 5L5/5L0 at age 1).</summary>
    public static RatioRows Read(AgeSeries series, WarningLog warnings)
    {
        // The open group has no ratio of its own, so its row is empty or 0 in both layouts.
        series.KeepOnly(age => age is 0 or 1 || age % 5 == 0);
        var endsOnOpenRow = series.Values is [_, _, .., > 0, null or 0] && series.LastGroupEnd is null;
        if (endsOnOpenRow)
            series.DropLast();
        var groups = series.Ages.Length;
        series.CloseAtGap(warnings, ratio => ratio == 0);

        var ages = series.Birth is null ? AgeGrid.Abridged(series.Ages[^1]) : AgeGrid.FiveYear(series.Ages[^1]);
        if (!ages.Ages.SequenceEqual(series.Ages))
        {
            throw series.Fault(
                FileFaultCode.BadAges,
                [series.AgeCell(0)],
                $"Survival ratios need a row Pb and then the ages 0, 5, 10…; or, as the UN lays them out, the ages 0, 1, 5, 10… with the birth ratio at 0. From {series.AgeCell(0)} the ages are {series.Ages.Take(5)}….",
                $"Las relaciones de sobrevivencia necesitan una fila Pb y luego las edades 0, 5, 10…; o, como las dispone la ONU, las edades 0, 1, 5, 10… con la relación al nacimiento en 0. Desde {series.AgeCell(0)} las edades son {series.Ages.Take(5)}…."
            );
        }

        List<(double Value, string? Cell)> rows =
        [
            .. series.Values.Select((ratio, i) => (ratio!.Value, series.ValueCell(i))),
        ];
        if (series.Birth is { } birth)
            rows.Insert(0, birth);
        if (
            (series.Ages.Length < groups || (!endsOnOpenRow && series.LastGroupEnd is not null))
            && rows[^1].Value is > 0 and < 1
        )
        {
            var open = OpenRatioAfter(rows[^1].Value);
            warnings.Add(
                WarningCode.LastGroupOpened,
                series.Ages[^1],
                $"The ratio in {rows[^1].Cell} is that of a closed group, and no open ratio follows. One of {open:0.#####} was extrapolated from it, for {series.Ages[^1]}+.",
                $"La relación de {rows[^1].Cell} es de un grupo cerrado, y no sigue una relación abierta. Se extrapoló de ella una de {open:0.#####}, para {series.Ages[^1]}+."
            );
            rows[^1] = (open, rows[^1].Cell);
        }
        return new([.. rows.Select(row => row.Value)], [.. rows.Select(row => row.Cell)]);
    }

    /// <summary>T(x+5) / T(x), from 5L(x+5) / 5Lx.</summary>
    private static double OpenRatioAfter(double ratio)
    {
        var older = 0.0;
        for (
            var personYears = ratio;
            personYears > 1e-12;
            ratio = Math.Pow(ratio, OldAgeSteepening), personYears *= ratio
        )
        {
            older += personYears;
        }
        return older / (1 + older);
    }
}

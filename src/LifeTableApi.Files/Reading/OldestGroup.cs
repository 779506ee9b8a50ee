using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading;

/// <summary>Gives a table its open group when the file ends on a closed one, or was cut short.</summary>
public static class OldestGroup
{
    // From here rates are nearly flat and survivors few, so a closed group's rate serves for all older ages.
    private const int PlateauAge = 95;

    // A last group this wide, such as 85-110, is the open group by another name.
    private const int OpenWidth = 15;

    /// <summary>The ax with which the last closed group can stand for all older ages: its own rate would make them live too long.</summary>
    public static double?[]? Opened(
        Sex? sex,
        int[] ages,
        double?[] rates,
        int end,
        double?[]? ax,
        TableBuilder builder,
        WarningLog warnings
    )
    {
        var last = ages[^1];
        if (
            last >= PlateauAge
            || end - last >= OpenWidth
            || sex is null
            || ax is [.., not null]
            || !rates.All(rate => rate is >= 0 and < 2)
            || (ax ?? rates).Length != ages.Length
        )
        {
            if (last < PlateauAge && end - last < OpenWidth)
                WarnOpened(last, end, warnings);
            return ax;
        }

        var extended = builder.FromRates(
            sex.Value,
            new([.. ages, end]),
            [.. rates.Select(rate => rate!.Value), 0],
            TableOptions.Default,
            []
        );
        warnings.Add(
            WarningCode.LastGroupOpened,
            last,
            $"The data end at age {end} with no open group. The last group became {last}+, with mortality extrapolated past {end}.",
            $"Los datos terminan a la edad {end} sin grupo abierto. El último grupo pasó a ser {last}+, con la mortalidad extrapolada más allá de {end}."
        );
        return [.. ax?[..^1] ?? new double?[ages.Length - 1], extended.ExpectancyAt(last)];
    }

    public static void WarnIfClosed(AgeSeries series, WarningLog warnings)
    {
        if (series.LastGroupEnd is { } end && series.Ages[^1] < PlateauAge && end - series.Ages[^1] < OpenWidth)
            WarnOpened(series.Ages[^1], end, warnings);
    }

    /// <summary>Ends a column of qx on a 1: at the first that it has, in an open row left empty, or in a row added after a closed group.</summary>
    public static void EndProbabilities(AgeSeries series, double one, WarningLog warnings)
    {
        if (series.Values is [_, .., not null, null] && series.LastGroupEnd is null && series.Values[^2] != one)
            series.Values[^1] = one;
        if (
            Array.IndexOf(series.Values, one) is > 0 and var certain
            && certain < series.Values.Length - 1
            && series.Ages[certain] >= 65
        )
        {
            warnings.Add(
                WarningCode.ClosedEarly,
                series.Ages[certain],
                $"qx is {one} in {series.ValueCell(certain)}, so nobody is left and the table closes at age {series.Ages[certain]}.",
                $"qx vale {one} en {series.ValueCell(certain)}, así que no queda nadie y la tabla cierra a la edad {series.Ages[certain]}."
            );
            series.Keep(certain + 1);
        }
        series.CloseAtGap(warnings);
        if (series.Values[^1] == one || series.LastGroupEnd is not ({ } end and <= AgeGrid.OldestAge))
            return;
        series.AddOpenGroup(end, one);
    }

    private static void WarnOpened(int last, int end, WarningLog warnings) =>
        warnings.Add(
            WarningCode.LastGroupOpened,
            last,
            $"The data end at age {end} with no open group. The last group was taken as {last}+, which misstates life expectancy if older people are missing from it.",
            $"Los datos terminan a la edad {end} sin grupo abierto. El último grupo se tomó como {last}+, lo que falsea la esperanza de vida si le faltan las personas mayores."
        );
}

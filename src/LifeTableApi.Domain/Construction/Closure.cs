using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>A table after closure. Fit is null unless a law was fitted to the closed groups.</summary>
/// <param name="ExpectancyChange">What closure did to life expectancy at the first age, in years.</param>
public sealed record ClosedTable(LifeTable Table, OldAgeFit? Fit, double ExpectancyChange)
{
    /// <summary>The law that was used: constant if the one asked for could not be.</summary>
    public ClosureLaw Law { get; init; } = Fit?.Law ?? ClosureLaw.Constant;

    /// <summary>The best estimate at the input's open age, whichever law was used. Null where there is none.</summary>
    public OpenGroupEstimate? Estimate { get; init; }

    /// <summary>Whether the closure is far from that estimate, as a warning then says.</summary>
    public bool IsBiased { get; init; }

    /// <summary>Whether the input's open group had a life expectancy extrapolated from closed groups alone.</summary>
    public bool WasExtrapolated { get; init; }

    /// <summary>Life expectancy that the closure gave to the input's open group.</summary>
    internal double? OpenEx { get; init; }
}

/// <summary>Replaces a table's open group by an estimate or a law of old-age mortality, up to a new open age.</summary>
public static class Closure
{
    public const int DefaultOpenAge = 110;

    /// <summary>For a table whose open group holds an observed rate.</summary>
    /// <param name="exposure">Person-years observed in each group, when the table was built from counts.</param>
    public static ClosedTable Apply(
        LifeTable table,
        ClosureLaw law,
        int? openAge,
        IReadOnlyList<double>? exposure,
        WarningLog warnings
    ) => Close(table, new OpenGroupEvidence(OpenGroupData.Rate) { Exposure = exposure }, law, openAge, warnings);

    /// <summary>Closes a table, and warns if that leaves its life expectancy far from the best estimate.</summary>
    /// <param name="law">
    /// Null for the default: automatic where the open group has no data, and otherwise constant.
    /// </param>
    public static ClosedTable Close(
        LifeTable table,
        OpenGroupEvidence evidence,
        ClosureLaw? law,
        int? openAge,
        WarningLog warnings
    )
    {
        var estimate = OpenGroupEstimate.Of(table, evidence);
        var hasOnlyTheEstimate = evidence.Data == OpenGroupData.None && estimate is not null;
        var chosen = law ?? (hasOnlyTheEstimate ? ClosureLaw.Automatic : ClosureLaw.Constant);

        var closed =
            chosen == ClosureLaw.Automatic
                ? AutomaticClosure.Apply(table, evidence, estimate, openAge, warnings)
                : LawClosure.Apply(table, chosen, openAge, evidence.Exposure, warnings);

        var bias = OpenGroupBias.Find(table, evidence, estimate, closed);
        if (bias is not null)
            warnings.Add(WarningCode.OpenGroupBiased, table.Ages.OpenAge, bias);

        return closed with
        {
            Estimate = estimate,
            IsBiased = bias is not null,
        };
    }

    /// <summary>Warns if L = l / m is far from the best estimate, in a table that a method takes as it is.</summary>
    public static void CheckOpenRate(LifeTable table, WarningLog warnings)
    {
        if (OpenGroupBias.FindInInput(table) is { } bias)
            warnings.Add(WarningCode.OpenGroupBiased, table.Ages.OpenAge, bias);
    }

    /// <summary>The ages after a closure: single years after single years, and otherwise groups of five.</summary>
    internal static AgeGrid Ages(AgeGrid given, int newOpenAge)
    {
        var width = given.Open > 0 && given.Width(given.Open - 1) == 1 ? 1 : 5;
        List<int> ages = [.. given.Ages.Where(age => age < newOpenAge)];
        for (var age = given.OpenAge + width; age < newOpenAge; age += width)
            ages.Add(age);

        return new AgeGrid([.. ages, newOpenAge]);
    }
}

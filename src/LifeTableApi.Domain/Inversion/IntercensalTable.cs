using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// A table from two censuses, by the five steps of Lerda's introduction, with the ratios observed and as adjusted.
/// </summary>
/// <param name="Years">The time between the censuses.</param>
/// <param name="Span">Each ratio is L(x + span) / L(x), for x = 0, 5…</param>
/// <param name="Noise">The standard error found in the ratios.</param>
public sealed record IntercensalTable(
    LifeTable Table,
    CensusApproach Approach,
    double Years,
    int Span,
    IReadOnlyList<double> Observed,
    IReadOnlyList<double> Adjusted,
    double Noise
)
{
    public const int LowestOpenAge = 45;

    public static IntercensalTable Of(
        Sex sex,
        AgeGrid ages,
        Census first,
        Census second,
        CensusOptions options,
        WestPattern west,
        WarningLog warnings
    )
    {
        // Step 1: the observed ratios.
        var counts = new CensusCounts(ages, first, second, options.NetMigration, warnings);
        var ratios = new CensusRatios(counts);

        // His 5Pb has to come from elsewhere.
        var children = new CensusChildren(sex, west, warnings);
        var q5 = options.Q5;
        if (q5 is null && options.Births is { } births)
            q5 = children.Q5FromBirths(counts, births);

        // Steps 2 to 4: one fitted hazard gives the adjusted ratios, their person-years and their survivors.
        var (fit, noise) = CensusFit.Of(sex, ratios, children.BirthRatio(q5));
        if (!fit.Converged)
            warnings.Add(WarningCode.FitNotConverged, age: null, new InversionMessages.FitNotConverged());

        // Step 5: the rest of the table.
        var adults = fit.Curve.Table(ratios.Ages.OpenAge, openPersonYears: null, options.Radix);
        var table = children.WithQ5(adults, q5 ?? children.Q5FromAdults(adults));

        double[] observed = [.. ratios.Closed.Select(ratio => ratio.Value)];
        double[] adjusted = [.. ratios.Closed.Select(ratio => RatioIn(table, ratio))];
        var result = new IntercensalTable(table, ratios.Approach, counts.Years, ratios.Span, observed, adjusted, noise);
        CensusDiagnosis.Check(result, warnings);
        return result;
    }

    private static double RatioIn(LifeTable table, RatioObservation ratio)
    {
        var numerator = table.PersonYearsBetween(ratio.Numerator.From, ratio.Numerator.To);
        var denominator = table.PersonYearsBetween(ratio.Denominator.From, ratio.Denominator.To);
        return numerator / denominator;
    }
}

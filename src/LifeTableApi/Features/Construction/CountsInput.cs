using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Features.Construction;

/// <summary>Fills a request from a file's deaths and population.</summary>
internal static class CountsInput
{
    // With fewer infant deaths, chance alone can put their mean age far from the infant rules.
    private const double FewestDeathsToDoubtA0 = 100;

    // Guards against a sliver of the deaths, such as those registered late, set against the whole population.
    private const double LowestCrudeRate = 0.0001;

    /// <summary>A last ax in the query says that the last group is open.</summary>
    public static void SettleLastAge(FromCountsRequest request, AgeSeries deaths, AgeSeries population)
    {
        if (request.Ax is not [.., not null])
            BareLastAge.SettleCounts(deaths, population, YearsRegistered(request.Counting()));
    }

    public static FromCountsRequest Fill(FromCountsRequest request, Sex? sex, CommonGroups counts, FileReading reading)
    {
        reading.Trace("deaths", counts.FirstCell);
        reading.Trace("population", counts.SecondCell);
        reading.Trace("ax", counts.First.AxCell);
        if (!BareLastAge.IsLeftInDoubt(counts.Ages, counts.First, counts.Second))
            reading.Settle(WarningCode.LastGroupLooksClosed);

        WarnIfDeathsAreTooFew(counts, request, reading.Warnings);

        // The file's ax are those of the deaths' own groups.
        var keptGroups = counts.Ages.Length == counts.First.Ages.Length;
        var ax = keptGroups ? reading.Ax(counts.First, request.Ax, keepOpen: false) : request.Ax;
        ax = WithMeasuredA0(ax, counts, reading);
        var hadLastAx = ax is [.., not null];
        if (counts.LastGroupEnd is { } end)
        {
            var isJudged = counts.First.IsEndJudged || counts.Second.IsEndJudged;
            var closed = new ClosedRates(sex, counts.Ages, Rates(counts, request), end, isJudged);
            ax = reading.Opened(closed, ax);
        }

        return request with
        {
            Sex = sex,
            Age = FileReading.Ages(counts.Ages),
            Deaths = counts.FirstValues,
            Population = counts.SecondValues,
            Ax = ax,
            LastAx = !hadLastAx && ax is [.., not null] ? LastAxOrigin.Extrapolated : request.LastAx,
            UnknownAgeDeaths = request.UnknownAgeDeaths ?? counts.First.UnknownAge,
            UnknownAgePopulation = request.UnknownAgePopulation ?? counts.Second.UnknownAge,
        };
    }

    /// <summary>Extrapolated past its last row, such a table can have a plausible life expectancy.</summary>
    private static void WarnIfDeathsAreTooFew(CommonGroups counts, FromCountsRequest request, WarningLog warnings)
    {
        var deaths = counts.FirstValues.Sum() ?? 0;
        var people = counts.SecondValues.Sum() ?? 0;
        if (deaths < LowestCrudeRate * people * YearsRegistered(request.Counting()))
            warnings.Add(WarningCode.TooFewDeaths, age: null, new FileCheckMessages.TooFewDeaths(deaths, people));
    }

    /// <summary>An a0 that the query or the file states outranks the measured one.</summary>
    private static double?[]? WithMeasuredA0(double?[]? ax, CommonGroups counts, FileReading reading)
    {
        if (counts.First.InfantDeaths is not { } infants || counts.Ages is not [0, 1, ..] || ax is [] or [not null, ..])
            return ax;

        var message = new ConstructionMessages.A0Measured(infants.MeanAge, infants.Count);
        reading.Warnings.Add(WarningCode.A0Measured, 0, message);
        if (infants.Count < FewestDeathsToDoubtA0)
            reading.Settle(WarningCode.ImplausibleA0);

        var older = ax?[1..] ?? new double?[counts.Ages.Length - 1];
        return [infants.MeanAge, .. older];
    }

    /// <summary>m = deaths / population / (years · completeness).</summary>
    private static double?[] Rates(CommonGroups counts, FromCountsRequest request)
    {
        var years = YearsRegistered(request.Counting());
        double?[] rates = [.. counts.FirstValues.Zip(counts.SecondValues, (deaths, people) => deaths / people / years)];

        // With births the population at age 0 may be 0. Only old ages matter here, so q0 can stand for its rate.
        if (request.Births is { } births && counts.Ages is [0, 1, ..])
            rates[0] = counts.FirstValues[0] / births;

        return rates;
    }

    private static double YearsRegistered(CountOptions counting) => counting.Years * counting.Completeness;
}

using LifeTableApi.Calculations;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

internal sealed class FromCounts : ConstructionOperation<FromCountsRequest>
{
    // From this age an empty group is merged into the open one, with a warning.
    private const int MayBeEmptyFrom = 65;

    private static readonly Bounds YearsCounted = new(0.01, 100);

    // Above 1 where the census misses more than the register does. A percentage, such as 90, is refused.
    private static readonly Bounds Completeness = new(0.01, 2);

    public override string Route => "life-tables/from-counts";

    public override string Summary => "A table from deaths and population";

    public override string Description =>
        "Adds a confidence interval on life expectancy. The example is an invented town.";

    public override Presentation Presentation => Presentation.TableWithInterval;

    public override FileInput FileInput =>
        new PairInput<FromCountsRequest>(Measure.Deaths, Measure.Population, Fill)
        {
            Fields = ["age", "deaths", "population"],
            DocumentedParts =
            [
                ("deaths", "For from-counts, with population: the deaths."),
                ("population", "For from-counts, with deaths: the population."),
            ],
        };

    protected override void CheckMortality(FromCountsRequest request, AgeGrid? ages, Faults faults)
    {
        var years = faults.Within("years", request.Years, YearsCounted) ? request.Years.Value : 1;
        faults.Within("unknownAgeDeaths", request.UnknownAgeDeaths, Bounds.Count);
        faults.Within("unknownAgePopulation", request.UnknownAgePopulation, Bounds.Count);
        faults.Within("completeness", request.Completeness, Completeness);
        faults.Within("confidence", request.Confidence, Bounds.Confidence);
        CheckQ0(request.Q0, ages, faults);

        var hasDeaths = faults.Column("deaths", request.Deaths, ages, Bounds.Count);
        var hasPopulation = faults.Column("population", request.Population, ages, Bounds.Count);
        if (hasDeaths && hasPopulation)
            CheckEachGroupHasRate(ages!, request.Deaths!, request.Population!, years, faults);
    }

    protected override LifeTableResult Calculate(FromCountsRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var counting = request.Counting();
        var deaths = request.Deaths.Values();
        var population = request.Population.Values();
        var counts = DeathCounts.Of(request.Age.Grid(), deaths, population, counting, warnings);

        var options = request.Options() with { Q0 = request.Q0, Ax = AxOnGroupsLeft(request.Ax, counts.Ages) };
        var table = work.Catalog.Builder.FromRates(request.Sex!.Value, counts.Ages, counts.Rates, options, warnings);
        var closed = Close(table, request, warnings, counts.Evidence);
        var interval = ExpectancyInterval.AfterClosure(table, counts, closed, request.ConfidenceOrDefault, warnings);

        return work.Result(closed.Table, new CountsShare(request, counting, closed), warnings, interval);
    }

    private static void CheckEachGroupHasRate(
        AgeGrid ages,
        double?[] deaths,
        double?[] people,
        double years,
        Faults faults
    )
    {
        for (var i = 0; i < ages.Count; i++)
        {
            if (people[i] == 0 && ages[i] < MayBeEmptyFrom)
                faults.Add(new ConstructionMessages.GroupEmpty($"population[{i}]", ages[i]));
        }

        double[] rates =
        [
            .. deaths.Values().Zip(people.Values(), (died, lived) => lived > 0 ? died / lived / years : 0),
        ];

        // Counts have no unit to mistake, so in old age any rate is taken.
        foreach (var i in MortalityRules.RatesTooHigh(ages, rates).Where(i => ages[i] < RatesAboveOne.UsualFromAge))
            faults.Add(new ConstructionMessages.MoreDeathsThanPeople($"deaths[{i}]", ages[i], deaths[i], people[i]));
    }

    /// <summary>Where the oldest groups were merged, the ax given for them describe groups that are gone.</summary>
    private static double?[]? AxOnGroupsLeft(double?[]? ax, AgeGrid left) =>
        ax?.Length > left.Count ? [.. ax[..left.Open], null] : ax;

    private static FromCountsRequest Fill(FromCountsRequest request, Sex? sex, CommonGroups counts, FileReading reading)
    {
        reading.Trace("deaths", counts.FirstCell);
        reading.Trace("population", counts.SecondCell);
        reading.Trace("ax", counts.First.AxCell);

        // The file's ax are those of the deaths' own groups.
        var keptGroups = counts.Ages.Length == counts.First.Ages.Length;
        var ax = keptGroups ? reading.Ax(counts.First, request.Ax, keepOpen: false) : request.Ax;
        if (counts.LastGroupEnd is { } end)
        {
            var rates = Rates(counts, request.Counting());
            ax = OldestGroup.Opened(sex, counts.Ages, rates, end, ax, reading.Builder, reading.Warnings);
        }

        return request with
        {
            Sex = sex,
            Age = FileReading.Ages(counts.Ages),
            Deaths = counts.FirstValues,
            Population = counts.SecondValues,
            Ax = ax,
            UnknownAgeDeaths = request.UnknownAgeDeaths ?? counts.First.UnknownAge,
            UnknownAgePopulation = request.UnknownAgePopulation ?? counts.Second.UnknownAge,
        };
    }

    /// <summary>m = deaths / population / (years · completeness).</summary>
    private static double?[] Rates(CommonGroups counts, CountOptions counting)
    {
        var yearsRegistered = counting.Years * counting.Completeness;
        return [.. counts.FirstValues.Zip(counts.SecondValues, (deaths, people) => deaths / people / yearsRegistered)];
    }
}

using LifeTableApi.Calculations;
using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

internal sealed class FromCounts : ConstructionOperation<FromCountsRequest>
{
    // From this age an empty group is merged into the open one, with a warning.
    private const int MayBeEmptyFrom = 65;

    private static readonly Bounds Births = Bounds.Count with { OpenLow = true };

    public override string Route => "life-tables/from-counts";

    public override string Summary => "A table from deaths and population";

    public override string Description =>
        "Adds a confidence interval on life expectancy. The example is an invented town.";

    public override Presentation Presentation => Presentation.TableWithInterval;

    public override FileInput FileInput =>
        new PairInput<FromCountsRequest>(CountsInput.Fill)
        {
            Prepare = CountsInput.SettleLastAge,
            Fields = ["age", "deaths", "population"],
            DocumentedParts =
            [
                ("deaths", "For from-counts, with population: the deaths."),
                ("population", "For from-counts, with deaths: the population."),
            ],
        };

    protected override void CheckMortality(FromCountsRequest request, AgeGrid? ages, Faults faults)
    {
        faults.OnlyWith("lastAx", request.LastAx, applies: request.Ax is [.., not null], "ax");
        var years = faults.Within("years", request.Years, Bounds.YearsCounted) ? request.Years.Value : 1;
        var hasUnknownAges = faults.Within("unknownAgeDeaths", request.UnknownAgeDeaths ?? 0, Bounds.Count);
        faults.Within("unknownAgePopulation", request.UnknownAgePopulation, Bounds.Count);
        var hasCompleteness = faults.Within("completeness", request.Completeness ?? 1, Bounds.Completeness);
        faults.Within("confidence", request.Confidence, Bounds.Confidence);
        CheckQ0(request.Q0, ages, faults);
        CountsSmoother.Check(request, ages, faults);

        var hasDeaths = faults.Column("deaths", request.Deaths, ages, Bounds.Count);
        var hasPopulation = faults.Column("population", request.Population, ages, Bounds.Count);
        if (hasDeaths && hasPopulation)
            CheckEachGroupHasRate(ages!, request, years, faults);

        CheckBirths(request, ages, canCorrectDeaths: hasDeaths && hasUnknownAges && hasCompleteness, faults);
    }

    protected override ValueTask<LifeTableResult> CalculateAsync(FromCountsRequest request, Workspace work)
    {
        if (request.Smoothing is null)
            return new(Calculate(request, work));

        WarningLog warnings = [];
        var (counts, infants) = Count(request, warnings);
        var explained = infants?.Explain(warnings, request.Age.Grid(), request.Population.Values()) ?? warnings;
        return new(CountsSmoother.BuildAsync(request, counts, infants?.Q0 ?? request.Q0, work, explained));
    }

    protected override LifeTableResult Calculate(FromCountsRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var ages = request.Age.Grid();
        var population = request.Population.Values();
        var (counts, infants) = Count(request, warnings);

        var q0 = infants?.Q0 ?? request.Q0;
        var options = request.Options() with { Q0 = q0, Ax = AxOnGroupsLeft(request.Ax, counts.Ages) };
        var table = work.Catalog.Builder.FromRates(request.Sex!.Value, counts.Ages, counts.Rates, options, warnings);
        if (!request.GivesOpenExAt(ages) && counts.Ages.Count == ages.Count)
            ClosedEnding.Suspected(table.Sex, counts)?.Warn(work.Catalog.Builder, warnings);

        var closed = Close(table, request, warnings, counts.Evidence) with
        {
            WasExtrapolated = request.LastAx == LastAxOrigin.Extrapolated,
        };
        var interval = ExpectancyInterval.AfterClosure(table, counts, closed, request.ConfidenceOrDefault, warnings);

        var method = new CountsShare(request, request.Counting(), closed) { Q0 = q0 };
        return work.Result(closed.Table, method, infants?.Explain(warnings, ages, population) ?? warnings, interval);
    }

    private static (DeathCounts Counts, InfantMortality? Infants) Count(FromCountsRequest request, WarningLog warnings)
    {
        var counting = request.Counting();
        var deaths = request.Deaths.Values();
        var population = request.Population.Values();
        var ages = request.Age.Grid();
        Heaping.Check(ages, deaths, population, warnings);

        var infants = request.Births is { } births ? new InfantMortality(deaths, births, counting) : null;
        var exposed = infants?.WithInfants(population) ?? population;
        return (DeathCounts.Of(ages, deaths, exposed, counting, warnings), infants);
    }

    private static void CheckBirths(FromCountsRequest request, AgeGrid? ages, bool canCorrectDeaths, Faults faults)
    {
        if (!faults.Within("births", request.Births, Births))
            return;

        if (request.Q0 is not null)
            faults.Add(new ConstructionMessages.BirthsBesideQ0("births"));

        faults.OnlyWith(
            "births",
            request.Births,
            applies: ages is null || ages.SplitsInfants,
            AgeSketches.InfantsApart
        );
        if (!canCorrectDeaths || ages is not { SplitsInfants: true })
            return;

        var infants = new InfantMortality(request.Deaths.Values(), request.Births.Value, request.Counting());
        if (infants.Q0 >= 1)
            faults.Add(new ConstructionMessages.TooFewBirths("births", request.Births.Value, infants.Deaths));
    }

    private static void CheckEachGroupHasRate(AgeGrid ages, FromCountsRequest request, double years, Faults faults)
    {
        var deaths = request.Deaths!;
        var people = request.Population!;

        // With births, the population at age 0 gives no rate.
        var firstGroup = request.Births is not null && ages.SplitsInfants ? 1 : 0;
        for (var i = firstGroup; i < ages.Count; i++)
        {
            if (people[i] == 0 && ages[i] < MayBeEmptyFrom)
                faults.Add(new ConstructionMessages.GroupEmpty($"population[{i}]", ages[i]));
        }

        double[] rates =
        [
            .. deaths.Values().Zip(people.Values(), (died, lived) => lived > 0 ? died / lived / years : 0),
        ];
        Array.Clear(rates, index: 0, length: firstGroup);

        // Counts have no unit to mistake, so in old age any rate is taken.
        foreach (var i in MortalityRules.RatesTooHigh(ages, rates).Where(i => ages[i] < RatesAboveOne.UsualFromAge))
            faults.Add(new ConstructionMessages.MoreDeathsThanPeople($"deaths[{i}]", ages[i], deaths[i], people[i]));
    }

    /// <summary>Where the oldest groups were merged, the ax given for them describe groups that are gone.</summary>
    private static double?[]? AxOnGroupsLeft(double?[]? ax, AgeGrid left) =>
        ax?.Length > left.Count ? [.. ax[..left.Open], null] : ax;
}

using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion.Censuses;

internal sealed class FromCensuses : Operation<FromCensusesRequest, LifeTableResult>
{
    private const int ShortestIntervalDays = 365;
    private const int LongestIntervalDays = 30 * 366;

    private static readonly Bounds ChildMortality = new(1e-6, 0.9);
    private static readonly Bounds NetMigrants = Bounds.Count with { Low = -Bounds.Count.High };

    // Past the top the censuses say nothing of mortality, and a percentage such as 3 or 0.5 is refused.
    private static readonly Bounds CoverageError = new(0, 0.2);

    public override string Route => "life-tables/from-censuses";

    public override string Tag => Tags.Recover;

    public override string Summary => "A table from two censuses";

    public override string Description =>
        "Lerda's five steps, for any interval, with bounds that allow for a change in coverage. "
        + "The example is an invented population with Chile's 1970 mortality.";

    // The bounds go last, so that the other figures keep their released places.
    public override Presentation Presentation { get; } =
        Presentation.TableWithInterval with
        {
            LateColumns = ["exLower", "exUpper"],
        };

    public override FileInput FileInput =>
        new CensusesInput { Fields = ["age", "first.population", "second.population"] };

    protected override void Check(FromCensusesRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        var ages = faults.Ages("age", request.Age);
        if (ages is not null)
            CheckHasFiveYearAges(ages, faults);

        CensusBody.Check("first", request.First, ages, faults);
        CensusBody.Check("second", request.Second, ages, faults);
        if (request is { First.Date: { } firstDate, Second.Date: { } secondDate })
            CheckInterval(firstDate, secondDate, faults);

        faults.Within("q5", request.Q5, ChildMortality);
        faults.Within("births", request.Births, Bounds.Positive);
        if (request is { Q5: not null, Births: not null })
            faults.ExactlyOne(("q5", request.Q5), ("births", request.Births));
        if (request.NetMigration is not null)
            faults.Column("netMigration", request.NetMigration, ages, NetMigrants);

        faults.Within("coverageError", request.CoverageError, CoverageError);
        faults.Within("confidence", request.Confidence, Bounds.Confidence);
    }

    protected override LifeTableResult Calculate(FromCensusesRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var west = work.Catalog.West;
        var found = Fit(request, west, warnings);
        var inverted = ByChosenMethod(found.Table, request, west, warnings);

        var uncertainty = new CoverageUncertainty(
            request.CoverageError ?? CoverageUncertainty.DefaultError,
            request.Confidence ?? Defaults.Confidence
        );
        var childModel = request is { Q5: null, Births: null } ? west : null;
        var shift = new CoverageShift(inverted.Table, found.Years, childModel);
        var coverage = CoverageEffect.Of(shift, uncertainty, warnings);

        var method = new CensusShare(inverted.Method)
        {
            Counts = new InputCounts(request.Age)
            {
                FirstCensus = request.First!.Population,
                SecondCensus = request.Second!.Population,
            },
            Years = found.Years,
            Noise = found.Noise,
            Approach = found.Approach,
            Births = request.Births,
            NetMigration = request.NetMigration,
            Q5 = request.Q5 ?? found.Table.ProbabilityBetween(0, 5),
            FirstOmission = request.First!.Omission?.Values.Values(),
            SecondOmission = request.Second!.Omission?.Values.Values(),
            CoverageError = uncertainty.Error,
            Confidence = uncertainty.Confidence,
        };
        var ratioAges = SurvivalRatiosBody.StartingAges(found.Observed.Count);
        var ratios = new CensusRatiosBody(found.Span, ratioAges, [.. found.Observed], [.. found.Adjusted]);
        var table = work.Result(inverted.Table, method, warnings, coverage.Interval);
        return new CensusTable(table, ratios, CoverageBody.Of(coverage, work.Audience));
    }

    private static IntercensalTable Fit(FromCensusesRequest request, WestPattern west, WarningLog warnings)
    {
        var ages = request.Age.Grid();
        var first = request.First!.ToCensus(ages);
        var second = request.Second!.ToCensus(ages);
        var options = new CensusOptions
        {
            Q5 = request.Q5,
            Births = request.Births,
            NetMigration = request.NetMigration?.Values(),
            Radix = request.RadixOrDefault,
        };
        return IntercensalTable.Of(request.Sex!.Value, ages, first, second, options, west, warnings);
    }

    private static void CheckHasFiveYearAges(AgeGrid ages, Faults faults)
    {
        var needed = AgeGrid.FiveYear(Math.Max(ages.OpenAge, IntercensalTable.LowestOpenAge));
        int[] missing = [.. needed.Ages.Except(ages.Ages)];
        if (missing.Length > 0)
            faults.Add(new CensusMessages.AgesMissing("age", missing, IntercensalTable.LowestOpenAge));
    }

    private static void CheckInterval(DateOnly first, DateOnly second, Faults faults)
    {
        var days = second.DayNumber - first.DayNumber;
        if (days is < ShortestIntervalDays or > LongestIntervalDays)
            faults.Add(new CensusMessages.IntervalOutOfBounds("second.date", second, first));
    }

    /// <summary>
    /// Lerda's fourth step. The smooth fit has taken it already; the papers' methods redo it from the adjusted
    /// person-years.
    /// </summary>
    private static Inverted ByChosenMethod(
        LifeTable smooth,
        FromCensusesRequest request,
        WestPattern west,
        WarningLog warnings
    )
    {
        if (request.Method is null or InversionMethod.Smooth)
            return new Inverted(smooth, new InversionShare("smooth"));

        var radix = request.RadixOrDefault;
        var personYears = PersonYearsColumn.FromPersonYears(smooth.Sex, smooth.Ages, smooth.PersonYears, radix);
        var withItsDefaults = new FromPersonYearsRequest { Method = request.Method };
        return Inverter.Solve(personYears, withItsDefaults, west, warnings);
    }
}

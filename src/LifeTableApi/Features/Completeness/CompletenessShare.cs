using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Completeness;

/// <summary>How completeness was estimated, and the table corrected.</summary>
internal sealed record CompletenessShare : MethodReport
{
    public CompletenessShare(CompletenessRequest request, DeathRegistration found, ClosedTable closed)
        : base("completeness")
    {
        var estimation = request.Estimation();
        var correction = request.Correction();

        Counts = new InputCounts(request.Age)
        {
            Population = request.Second is null ? request.First!.Population : null,
            FirstCensus = request.Second is null ? null : request.First!.Population,
            SecondCensus = request.Second?.Population,
            Deaths = request.Deaths,
        };
        Estimator = estimation.Method;
        Averaged = Estimator == CompletenessMethod.Mean ? [.. found.Applied] : null;
        Completeness = found.Completeness;
        Years = request.Years ?? 1;
        Interval = request.YearsBetweenCensuses;
        DeathsMidpoint = request.DeathsMidpoint;
        UnknownAgeDeaths = request.UnknownAgeDeaths;
        NetMigration = request.NetMigration;
        FirstOmission = request.First!.Omission?.Values.Values();
        SecondOmission = request.Second?.Omission?.Values.Values();
        AgeChoice = request is { GgbAges: not null, SegAges: not null } ? null : estimation.AgeChoice;
        GgbAges = EstimateBody.Ends(found.Estimates[0].Fitted);
        SegAges = EstimateBody.Ends(found.Estimates[1].Fitted);
        OpenEx = request.OpenEx;
        Q5 = request.Q5;
        Q0 = request.Q0;
        AxRule = correction.AxRule;
        InfantRule = correction.InfantRule;
        Closure = ClosureReport.Of(closed);
    }

    /// <summary>The method whose estimate of completeness corrected the table.</summary>
    public CompletenessMethod Estimator { get; }

    /// <summary>For the mean: the methods that went into it.</summary>
    public CompletenessMethod[]? Averaged { get; }

    /// <summary>The share of deaths taken as registered.</summary>
    public double Completeness { get; }

    /// <summary>The years over which deaths were counted, or between the censuses.</summary>
    public double Years { get; }

    /// <summary>For completeness: the years between the censuses.</summary>
    public double? Interval { get; }

    /// <summary>The middle of the period of deaths that was given, as a decimal year.</summary>
    public double? DeathsMidpoint { get; }

    /// <summary>Deaths of unknown age, spread pro rata.</summary>
    public double? UnknownAgeDeaths { get; }

    /// <summary>The net migrants that were given, by age.</summary>
    public double?[]? NetMigration { get; }

    /// <summary>
    /// The omission restored to the first census, as given: one share for all ages, or one for each group.
    /// </summary>
    public double[]? FirstOmission { get; }

    /// <summary>The same for the second census.</summary>
    public double[]? SecondOmission { get; }

    /// <summary>How the ages to fit were chosen, where they were not given.</summary>
    public AgeChoice? AgeChoice { get; }

    /// <summary>The first and last age of the growth balance line.</summary>
    public int[]? GgbAges { get; }

    /// <summary>The first and last age over which extinct generations were averaged.</summary>
    public int[]? SegAges { get; }

    /// <summary>Life expectancy in the open group before any closure, given or extrapolated, in years.</summary>
    public double? OpenEx { get; }

    /// <summary>The probability of dying before age 5 that was used or matched.</summary>
    public double? Q5 { get; }

    /// <summary>The probability of dying in the first year that was imposed or matched.</summary>
    public double? Q0 { get; }

    /// <summary>The rule for ax after early childhood.</summary>
    public AxRule AxRule { get; }

    /// <summary>The rule for ax at ages 0 and 1–4.</summary>
    public InfantRule InfantRule { get; }

    /// <summary>How the oldest ages were closed.</summary>
    public ClosureReport Closure { get; }
}

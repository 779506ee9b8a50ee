using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Standards;

internal sealed class FromStandard : AsyncOperation<FromStandardRequest, LifeTableResult>
{
    private static readonly Bounds Alpha = new(-LogitSystem.LargestAlpha, LogitSystem.LargestAlpha);
    private static readonly Bounds Beta = new(0.2, 3);

    // Everyone survives to age 0, whose logit is infinite.
    private static readonly Bounds ObservableAges = Bounds.Age with { Low = 1 };

    public override string Route => "life-tables/from-standard";

    public override string Tag => Tags.Models;

    public override string Summary => "A table from a standard, by Brass's logit system";

    public override string Description => "From alpha and beta, from an e0, or fitted to observed survivors.";

    protected override void Check(FromStandardRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        faults.Table("standard", request.Standard);
        faults.ExactlyOne(("alpha", request.Alpha), ("e0", request.E0), ("observed", request.Observed));
        faults.Within("alpha", request.Alpha, Alpha);
        faults.Within("beta", request.Beta, Beta);
        faults.Within("e0", request.E0, Bounds.Expectancy);
        faults.Within("q0", request.Q0, Bounds.Share);
        if (request.Age is not null)
            faults.Ages("age", request.Age);
        if (request.Observed is not null)
            CheckObserved(request.Observed, request.RadixOrDefault, faults.Under("observed"));
    }

    protected override async ValueTask<LifeTableResult> CalculateAsync(FromStandardRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var standard = await work.Tables.ResolveAsync("standard", request.Standard!, request.Sex!.Value, warnings);
        var system = new LogitSystem(standard.Table);

        var line = Line(system, request, warnings);
        var table = system.Table(line.Alpha, line.Beta, request.Q0);
        if (request.Age is not null)
            table = Regrouping.Onto(table, request.Age.Grid(), warnings);

        var method = new StandardShare
        {
            Q0 = request.Q0,
            E0 = request.E0,
            Alpha = line.Alpha,
            Beta = line.Beta,
            RmsError = line.Error,
            Standard = standard.Origin,
        };
        return work.Result(table.WithRadix(request.RadixOrDefault), method, warnings);
    }

    private static void CheckObserved(ObservedSurvivors observed, double requestRadix, Faults faults)
    {
        var ages = faults.Ages("age", observed.Age, fewest: 1);
        var belowRadix = Bounds.Between(0, observed.Radix(requestRadix));
        if (faults.Column("lx", observed.Lx, ages, belowRadix))
            faults.Survivors("lx", observed.Lx, ages);
        faults.Within("age[0]", ages?.FirstAge, ObservableAges);
    }

    /// <summary>Y = alpha + beta·Y(standard): fitted, given, or solved for an e0. Only a fit has an error.</summary>
    private static (double Alpha, double Beta, double? Error) Line(
        LogitSystem system,
        FromStandardRequest request,
        WarningLog warnings
    )
    {
        if (request.Observed is { } observed)
        {
            var surviving = observed.Lx.Values(per: observed.Radix(request.RadixOrDefault));
            return system.Fit(observed.Age.Grid().Ages, surviving, request.Beta, warnings);
        }

        var beta = request.Beta ?? 1;
        var alpha = request.Alpha ?? system.AlphaFor(request.E0!.Value, beta, request.Q0);
        return (alpha, beta, Error: null);
    }
}

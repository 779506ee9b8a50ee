using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// Pujol's logit path toward CELADE's limit table, raised so that it stays ahead. A life expectancy that is off that
/// path, below the jump-off or beyond the limit, is reached from its nearer end by the pattern of decline.
/// </summary>
internal sealed class LogitPattern(IReadOnlyList<RateShifter> shifters, double[][] jumpOff) : DeclinePattern(shifters)
{
    // Beyond the forecasts for 2100, with the gap that CELADE's own tables have narrowed to three years.
    private const double MaleLimit = 95;
    private const double FemaleLimit = 98;

    private static readonly Lazy<LifeTable> Male = new(() => Raised(Sex.Male, MaleLimit));
    private static readonly Lazy<LifeTable> Female = new(() => Raised(Sex.Female, FemaleLimit));

    private readonly LimitPath[] paths =
    [
        .. shifters.Select((shifter, i) => PathFrom(shifter.Table(jumpOff[i], warnings: []))),
    ];

    public override bool IsChained => false;

    protected override double[] Start(int population, double[] targets, double[][] from)
    {
        var path = paths[population];
        var target = targets[population];
        var weightOfNearerEnd = Math.Abs(target - path.Initial.Ex[0]) < Math.Abs(target - path.Limit.Ex[0]) ? 1 : 0;
        var weight = Solver.Root(weight => path.At(weight).Ex[0], target, 0, 1) ?? weightOfNearerEnd;
        return [.. path.At(weight).Mx];
    }

    private static LimitPath PathFrom(LifeTable initial)
    {
        var limit = initial.Sex switch
        {
            Sex.Male => Male.Value,
            Sex.Female => Female.Value,
            _ => SexPair.Combine(Male.Value, Female.Value),
        };
        return new LimitPath(initial, limit, ProjectionMethod.Logit, warnings: []);
    }

    private static LifeTable Raised(Sex sex, double e0)
    {
        var system = new LogitSystem(PublishedFigures.Celade1982(sex));
        return system.Table(system.AlphaFor(e0));
    }
}

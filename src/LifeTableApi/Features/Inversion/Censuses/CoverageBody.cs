using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Features.Inversion.Censuses;

/// <summary>What the table owes to relative coverage: the second census's completeness over the first's.</summary>
/// <param name="Message">The figures in words.</param>
/// <param name="E10">Life expectancy at age 10, in years.</param>
/// <param name="AdultMortality">45q15: the probability of dying within adultYears of age 15.</param>
/// <param name="AdultYears">45, or fewer if the table is open before age 60.</param>
internal sealed record CoverageBody(
    string Message,
    CoverageFigureBody E10,
    CoverageFigureBody AdultMortality,
    int AdultYears
)
{
    public static CoverageBody Of(CoverageEffect effect, Audience audience) =>
        new(
            effect.InWords().For(audience),
            CoverageFigureBody.Of(effect.E10),
            CoverageFigureBody.Of(effect.AdultMortality),
            effect.AdultYears
        );
}

/// <summary>A figure of a table from censuses, and what relative coverage does to it.</summary>
/// <param name="Value">As the table has it.</param>
/// <param name="PerPercent">
/// Its error, in its own units, if the second census is 1% more complete than the first.
/// </param>
/// <param name="Lower">Its lower bound, for the method's coverageError and confidence.</param>
/// <param name="Upper">Its upper bound.</param>
internal sealed record CoverageFigureBody(double Value, double PerPercent, double Lower, double Upper)
{
    public static CoverageFigureBody Of(CoverageFigure figure) =>
        new(figure.Value, figure.PerPercent, figure.Lower, figure.Upper);
}

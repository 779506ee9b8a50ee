using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Closing;

/// <summary>How ln of the yearly hazard, over the five years that end at an age, varies among countries.</summary>
/// <param name="Usual">Its mean over both sexes.</param>
/// <param name="Carried">The share of a departure from the usual that carries over from the five years before.</param>
/// <param name="NewVariance">The variance of what does not carry over.</param>
internal readonly record struct AdultLevel(
    double Usual,
    double MaleExcess,
    double Variance,
    double Carried,
    double NewVariance
)
{
    public double UsualFor(Sex sex) => Usual + MaleExcess * AdultLevels.Maleness(sex);
}

/// <summary>The levels fitted by tools/fit_open_group.py, at every age.</summary>
internal static class AdultLevels
{
    private static readonly AdultLevel[] ByAge = Array.ConvertAll(
        CoefficientsByAge.Interpolate(PublishedFigures.Rows("adult-levels")),
        row => new AdultLevel(row[0], row[1], row[2], row[3], row[4])
    );

    public static AdultLevel EndingAt(int age) => ByAge[age];

    /// <summary>Sex as the fits code it.</summary>
    public static double Maleness(Sex sex) =>
        sex switch
        {
            Sex.Male => 0.5,
            Sex.Female => -0.5,
            _ => 0,
        };
}

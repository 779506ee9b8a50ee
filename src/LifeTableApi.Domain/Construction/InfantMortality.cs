using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>q0 as infant deaths over the births of the same years, which are better counted than infants.</summary>
public sealed class InfantMortality
{
    // Yearly births further than this factor from the children counted are likely of both sexes, or of other years.
    private const double MostDisagreement = 1.5;

    private readonly double births;
    private readonly double yearlyBirths;

    /// <param name="deaths">At every age. They are corrected as for the rates; births are taken as given.</param>
    public InfantMortality(IReadOnlyList<double> deaths, double births, CountOptions options)
    {
        this.births = births;
        yearlyBirths = births / options.Years;

        var ofUnknownAge = deaths[0] > 0 ? options.UnknownAgeDeaths * deaths[0] / deaths.Sum() : 0;
        Deaths = (deaths[0] + ofUnknownAge) / options.Completeness;
    }

    public double Deaths { get; }

    public double Q0 => Deaths / births;

    /// <summary>Where no infants were counted, a year's births stand in for them, so that no group is empty.</summary>
    public double[] WithInfants(double[] population) =>
        population[0] > 0 ? population : [yearlyBirths, .. population[1..]];

    /// <summary>A table's warnings, with the source of its q0 in place of the notice that one was imposed.</summary>
    /// <param name="population">As it was counted.</param>
    public WarningLog Explain(WarningLog warnings, AgeGrid ages, IReadOnlyList<double> population)
    {
        WarningLog explained = [];
        explained.Add(WarningCode.Q0ReplacesRate, 0, new ConstructionMessages.Q0FromBirths(Q0, Deaths, births));

        // The count at age 0 may be the doubtful one, so agreement with the next group is enough.
        var children = ages.Open > 1 ? population[1] / ages.Width(1) : population[0];
        if (children > 0 && !AgreesWith(children) && !AgreesWith(population[0]))
        {
            var doubt = new ConstructionMessages.BirthsDisagree(yearlyBirths, children);
            explained.Add(WarningCode.BirthsDisagree, 0, doubt);
        }

        explained.AddRange(warnings.Where(warning => warning.Code != WarningCode.Q0ReplacesRate));
        return explained;
    }

    private bool AgreesWith(double children) =>
        children / yearlyBirths is > 1 / MostDisagreement and < MostDisagreement;
}

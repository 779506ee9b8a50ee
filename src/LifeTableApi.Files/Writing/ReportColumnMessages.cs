using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

/// <summary>The headings of a workbook's columns of figures.</summary>
internal static class ReportColumnMessages
{
    // A life table
    public sealed record Age : Message;

    public sealed record Width : Message;

    public sealed record DeathRate : Message;

    public sealed record SeparationFactor : Message;

    public sealed record ProbabilityOfDying : Message;

    public sealed record Survivors : Message;

    public sealed record Deaths : Message;

    public sealed record PersonYearsLived : Message;

    public sealed record PersonYearsRemaining : Message;

    public sealed record Expectancy : Message;

    public sealed record ExpectancyLowerBound : Message;

    public sealed record ExpectancyUpperBound : Message;

    public sealed record SurvivalRatio : Message;

    public sealed record ExpectancyAtBirth : Message;

    // A comparison
    public sealed record FirstExpectancy : Message;

    public sealed record SecondExpectancy : Message;

    public sealed record Contribution : Message;

    // The fit of a model
    public sealed record Parameter : Message;

    public sealed record FitError : Message;

    // One-year ratios, and a summary
    public sealed record SingleYearRatio : Message;

    public sealed record ExpectancyAt(int Age) : Message;

    public sealed record InfantMortality : Message;

    public sealed record UnderFiveMortality : Message;

    public sealed record AdultMortality : Message;

    public sealed record MedianAgeAtDeath : Message;

    public sealed record ModalAgeAtDeath : Message;

    public sealed record LifespanDisparity : Message;
}

using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing.Methods;

internal static class ConstructionMethodMessages
{
    public sealed record FromRates : Message;

    public sealed record FromCounts : Message;

    public sealed record FromProbabilities : Message;

    public sealed record FromSurvivors : Message;

    public sealed record DeathsOfSeveralYears(double Years) : Message;

    public sealed record UnknownAgesSpread : Message;

    public sealed record DeathsCorrected(double Completeness) : Message;

    public sealed record InfantsOverBirths : Message;

    public sealed record InfantMortalityGiven(double Probability) : Message;

    public sealed record SmoothedByGraduation : Message;

    public sealed record SmoothedByTopals(Text Standard) : Message;

    public sealed record FactorsGiven : Message;

    public sealed record GrevilleFactors : Message;

    public sealed record MidpointFactors : Message;

    public sealed record ConstantHazardFactors : Message;

    public sealed record ReedMerrellFactors : Message;

    public sealed record GraduatedFactors : Message;

    public sealed record CoaleDemenyInfants : Message;

    public sealed record AndreevKingkadeInfants : Message;

    public sealed record OpenAge(double? Age) : Message;

    public sealed record ClosedAtOwnRate : Message;

    public sealed record ClosedByExpectancy : Message;

    public sealed record ClosedByEstimate : Message;

    public sealed record ClosedByLaw(string Author) : Message;

    public sealed record LawFittedTo(double FirstAge, double LastAge) : Message;

    public sealed record IntervalOfChiang(double Confidence) : Message;

    public sealed record IntervalOfFit(double? Confidence) : Message;

    public sealed record AreasByEmpiricalBayes : Message;

    public sealed record AreasByTopals : Message;

    public sealed record AreasByIndirectStandardisation : Message;

    public sealed record HeavyTails : Message;
}

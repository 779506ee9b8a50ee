using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing.Methods;

internal static class DefectiveDataMethodMessages
{
    public sealed record CompletenessEstimated(double? Completeness, string? Estimator) : Message;

    public sealed record CompletenessAveraged(double? Completeness, Message[] Methods) : Message;

    public sealed record AgesFitted(double LineFrom, double LineTo, double MeanFrom, double MeanTo) : Message;

    public sealed record OmissionRestored : Message;

    public sealed record MigrationAllowedFor : Message;

    public sealed record ChildMortalityGiven(double Probability) : Message;

    public sealed record ChildrenEverBorn : Message;

    public sealed record ConvertedByLevels : Message;

    public sealed record ConvertedByLogits : Message;

    public sealed record Orphanhood(double? MeanAge) : Message;

    public sealed record RecommendedMean(Text Family, double FirstAge, double LastAge) : Message;

    public sealed record ModelChosen(Text Family) : Message;

    public sealed record AgesAssessed : Message;
}

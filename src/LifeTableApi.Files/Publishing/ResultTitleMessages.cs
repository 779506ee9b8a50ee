using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing;

internal static class ResultTitleMessages
{
    public sealed record Results : Message;

    public sealed record Indicators : Message;

    public sealed record Comparison : Message;

    public sealed record ModelFits : Message;

    public sealed record Total : Message;

    public sealed record ChildMortality : Message;

    public sealed record Orphanhood : Message;

    public sealed record AgeIndices : Message;

    public sealed record ReportedAges : Message;

    public sealed record AgeOfMothers : Message;

    public sealed record AgeOfRespondents : Message;

    public sealed record Model : Message;

    public sealed record Verdict : Message;

    public sealed record RecommendedChildMortality : Message;

    public sealed record RecommendedAdultMortality : Message;

    public sealed record Completeness : Message;
}

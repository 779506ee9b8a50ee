using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

internal static class EstimateColumnMessages
{
    public sealed record MotherAge : Message;

    public sealed record Parity : Message;

    public sealed record ProportionDead : Message;

    public sealed record ChildAge : Message;

    public sealed record DyingByChildAge : Message;

    public sealed record ReferenceDate : Message;

    public sealed record RespondentAge : Message;

    public sealed record ParentAlive : Message;

    public sealed record ParentFromAge : Message;

    public sealed record ParentToAge : Message;

    public sealed record ParentSurvival : Message;

    public sealed record MyersPas : Message;

    public sealed record AgeScore : Message;

    public sealed record SexScore : Message;

    public sealed record AgeSexIndex : Message;

    public sealed record Reported : Message;

    public sealed record AgeRatio : Message;

    public sealed record Smoothed(Text Smoother) : Message;

    public sealed record Verdict(Text Index) : Message;
}

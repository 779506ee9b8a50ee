using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

/// <summary>The sexes, as sheets and charts name them.</summary>
internal static class SexLabelMessages
{
    public sealed record Males : Message;

    public sealed record Females : Message;

    public sealed record BothSexes : Message;
}

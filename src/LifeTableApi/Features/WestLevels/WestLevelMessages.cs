using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Features.WestLevels;

internal static class WestLevelMessages
{
    public sealed record SexRequired(Remedy Male, Remedy Female) : Message;

    public sealed record NoSuchLevel(string Level) : Message;
}

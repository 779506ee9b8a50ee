using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing;

internal static class NameMessages
{
    public sealed record Field(string Name) : Message;

    public sealed record Choice(string Word) : Message;

    public sealed record Model(Text Family) : Message;
}

using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Scratch;

internal static class ScratchMessages
{
    public sealed record TooManyUnsortedTables(int Limit) : Message;

    public sealed record TooManyUnsortedTitles : Message;

    public sealed record TableTooLarge(int Row, int Limit, Remedy Keys) : Message;
}

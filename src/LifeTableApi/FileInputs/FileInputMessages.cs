using LifeTableApi.Domain.Messages;

namespace LifeTableApi.FileInputs;

internal static class FileInputMessages
{
    public sealed record PopulationReused(string Column, int FirstRow) : Message;

    public sealed record TableUnpaired(string Missing, string Found, string Column, int FirstRow, int LastRow)
        : Message;
}

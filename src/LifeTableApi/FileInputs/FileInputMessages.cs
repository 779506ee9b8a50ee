using LifeTableApi.Domain.Messages;

namespace LifeTableApi.FileInputs;

internal static class FileInputMessages
{
    public sealed record PopulationReused(string Column, int FirstRow) : Message;

    public sealed record TableUnpaired(string Missing, string Found, string Column, int FirstRow, int LastRow)
        : Message;

    public sealed record PopulationsUnused(int Tables, string Column, int FirstRow) : Message;

    public sealed record DeathsOfUnknownSex(string Column, int FirstRow, int LastRow) : Message;

    public sealed record SeriesLacksOtherSex(string Column, int FirstRow) : Message;

    public sealed record TotalsUnused(int Count, string Column, int Row) : Message;

    public sealed record TableHasNoDate : Message;
}

using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading;

internal static class ReadingMessages
{
    public sealed record NoSuchSheet(string Sheet, IReadOnlyList<string?> Sheets) : Message;

    public sealed record SheetsSkipped(string Measure, IReadOnlyList<string?> Sheets) : Message;

    public sealed record TooManyTablesWaiting(int Limit) : Message;

    public sealed record SeveralPartners(
        string Measure,
        string OtherMeasure,
        string Column,
        int Row,
        IReadOnlyList<string> Keys
    ) : Message;
}

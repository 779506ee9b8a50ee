using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

internal static class StatisticsMessages
{
    public sealed record CubeTooLarge(double Values, long Limit) : Message;

    public sealed record PxLacks(string Keyword) : Message;

    public sealed record PxLineUnknown(string Key) : Message;

    public sealed record WrongNumberOfValues(long Given, long Expected) : Message;

    public sealed record JsonStatUnreadable : Message;

    public sealed record MultiplierUnknown(string Cell) : Message;

    public sealed record LineUnlikeHeader(int Row) : Message;

    public sealed record PxWebJsonUnreadable : Message;
}

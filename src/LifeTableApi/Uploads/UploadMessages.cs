using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Uploads;

internal static class UploadMessages
{
    public sealed record UploadTooLarge(int MostMegabytes) : Message;

    public sealed record FormMalformed : Message;

    public sealed record WrongParts(string[] Given, Text Pairs) : Message;

    public sealed record PairOfParts(string First, string Second, string Route) : Message;

    public sealed record Either(Text One, Text Other) : Message;

    public sealed record TemporaryFolderUnusable : Message;

    public sealed record BeyondQuota(long Megabytes) : Message;

    public sealed record QuotaInUse(long Megabytes) : Message;
}

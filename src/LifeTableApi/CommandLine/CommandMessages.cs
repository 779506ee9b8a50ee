using LifeTableApi.Domain.Messages;

namespace LifeTableApi.CommandLine;

internal static class CommandMessages
{
    public sealed record CommandMistyped(string Command, string Similar) : Message;

    public sealed record CommandUnknown(string Command, string[] Commands) : Message;

    public sealed record OptionNeedsValue(string Option) : Message;

    public sealed record OptionUnknown(string Option) : Message;

    public sealed record NotAPort(string Port) : Message;

    public sealed record PortBesideUrls : Message;

    public sealed record PortInUse(string Address) : Message;

    public sealed record CannotListen(string Address, string Cause) : Message;

    public sealed record BackupNeedsFile : Message;

    public sealed record BackupIsForSqlite : Message;

    public sealed record BackupMade(string Database, string Copy) : Message;

    public sealed record BackupFailed(string Database, string Copy, string Cause) : Message;
}

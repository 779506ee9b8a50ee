using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Output;

internal static class OutputMessages
{
    public sealed record NeedsFormat(string Option, Remedy Format) : Message;

    public sealed record NeedsOneOfFormats(string Option, Remedy Format, OutputFormat[] OtherFormats) : Message;
}

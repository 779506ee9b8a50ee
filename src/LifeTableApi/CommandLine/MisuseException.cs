using LifeTableApi.Domain.Messages;

namespace LifeTableApi.CommandLine;

/// <summary>A command can't be carried out as it was typed.</summary>
internal sealed class MisuseException(Text reason) : Exception
{
    public Text Reason { get; } = reason;

    public override string Message => Reason.ToString();
}

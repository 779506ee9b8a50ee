namespace LifeTableApi.Domain.Messages;

public static class CommonMessages
{
    /// <summary>A message about one part of a request, such as its limit table.</summary>
    public sealed record AboutPart(string Part, Text Said) : Message;

    public sealed record AboutSex(string Sex, Text Said) : Message;

    public sealed record AboutArea(string Name, Text Said) : Message;
}

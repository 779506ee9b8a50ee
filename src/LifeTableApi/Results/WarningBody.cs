using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Results;

/// <summary>What the service changed, assumed or found doubtful.</summary>
/// <param name="Code">A stable name, the same in every language.</param>
/// <param name="Age">The first age concerned; null if it concerns the whole table.</param>
/// <param name="Message">What happened, and what to do about it.</param>
internal sealed record WarningBody(
    string Code,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] int? Age,
    string Message
)
{
    public static WarningBody Of(Warning warning, Audience audience) =>
        new(Words.Of(warning.Code), warning.Age, warning.Message.For(audience));

    public ReportNote Note() => new(Code, Age, Message);
}

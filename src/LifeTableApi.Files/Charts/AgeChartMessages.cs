using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Charts;

internal static class AgeChartMessages
{
    public sealed record SingleAgesTitle : Message;

    public sealed record DigitsTitle : Message;

    public sealed record AgeRatiosTitle : Message;

    public sealed record SexRatiosTitle : Message;

    public sealed record SmoothedTitle : Message;

    public sealed record IndexSubtitle(string Whose, Text Name, string Index, Text Verdict) : Message;

    public sealed record ScoreSubtitle(string Whose, string Score) : Message;

    public sealed record AgeSexSubtitle(string Index, Text Verdict) : Message;

    public sealed record PeopleAxis : Message;

    public sealed record DigitAxis : Message;

    public sealed record DepartureAxis : Message;

    public sealed record AgeRatioAxis : Message;

    public sealed record RoundAgesLegend : Message;

    public sealed record OtherAgesLegend : Message;

    public sealed record PreferredLegend : Message;

    public sealed record AvoidedLegend : Message;

    public sealed record ReportedLegend : Message;
}

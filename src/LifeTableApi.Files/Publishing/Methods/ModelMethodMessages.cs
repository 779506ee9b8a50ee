using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;

namespace LifeTableApi.Files.Publishing.Methods;

internal static class ModelMethodMessages
{
    public sealed record FamilyName(ModelFamily Family) : Message;

    public sealed record CeladeLimit : Message;

    public sealed record BrassStandard : Message;

    public sealed record StoredTable(string Name, double? Version) : Message;

    public sealed record ModelTable(Text Family) : Message;

    public sealed record GivenTable : Message;

    public sealed record WithExpectancy(Text Table, double Expectancy) : Message;

    public sealed record ShiftedTo(Text Table, double Expectancy) : Message;

    public sealed record FromModel(Text Family) : Message;

    public sealed record Level(double Value) : Message;

    public sealed record MatchedToExpectancy(double Expectancy) : Message;

    public sealed record MatchedToInfants(double Probability) : Message;

    public sealed record MatchedToChildren(double Probability) : Message;

    public sealed record MatchedToAdults(double Probability) : Message;

    public sealed record FromStandard(Text Standard, double? Alpha, double? Beta) : Message;

    public sealed record LineFitted : Message;

    public sealed record Regrouped(Text Table) : Message;

    public sealed record CauseDeleted(Text Table) : Message;

    public sealed record FamiliesFitted(Text Table) : Message;

    public sealed record Reproduced(Text Table) : Message;

    public sealed record Compared(Text First, Text Second) : Message;

    public sealed record Combined(Text Male, Text Female, double? Boys) : Message;

    public sealed record ClosedTogether : Message;
}

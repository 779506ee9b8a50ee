using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;

namespace LifeTableApi.Results;

/// <summary>One table in brief, for ?columns=e0.</summary>
internal sealed record SummaryRow(
    RowKey Key,
    Sex? Sex,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? E0,
    IEnumerable<WarningBody> Warnings
)
{
    public ReadReport[]? Read { get; init; }

    public static IEnumerable<SummaryRow> Of(ResultBody result) =>
        result
            .Report(summaryOnly: true)
            .Select(item => new SummaryRow(
                item.Key.Count == 0 ? result.Key ?? RowKey.None : new([.. result.Key?.Pairs ?? [], .. item.Key]),
                item.Sex,
                item.Columns["e0"][0] is var e0 && double.IsNaN(e0) ? null : e0,
                item.Warnings.Select(note => new WarningBody(note.Code, note.Age, note.Message))
            )
            {
                Read = result.Read,
            });
}

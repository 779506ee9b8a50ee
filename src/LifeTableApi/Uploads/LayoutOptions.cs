using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;
using LifeTableApi.Http;

namespace LifeTableApi.Uploads;

/// <summary>The options that describe a sheet's layout outright.</summary>
internal static class LayoutOptions
{
    private const string Filter = "filter.";
    private const string Label = "label.";
    private const int MostHeaderRows = 8;

    public static ReadOptions WithLayout(this ReadOptions options, QueryReader query) =>
        options with
        {
            Range = query.Value("range", CellRange.Parse, "A5:H106", "A5:H", "A:H", "5:106"),
            HeaderRows = query.Whole("headerRows", low: 0, MostHeaderRows),
            Ages = query.Word<AgeDirection>("ages"),
            Rows = query.Word<RowsAre>("rows"),
            WeightColumn = query.Text("column.weight"),
            Filters = [.. Named(query, Filter).Select(column => FilterOn(column, query))],
            Labels = [.. Named(query, Label).Select(text => MeaningOf(text, query)).OfType<LabelMeaning>()],
        };

    private static RowFilter FilterOn(string column, QueryReader query) =>
        new(column, query.Text(Filter + column) ?? "");

    private static LabelMeaning? MeaningOf(string text, QueryReader query) =>
        query.Value(Label + text, meaning => LabelMeanings.Of(text, meaning), LabelMeanings.Examples);

    /// <summary>What follows the prefix, in each option that has it.</summary>
    private static List<string> Named(QueryReader query, string prefix) =>
        query
            .Unread.Where(name =>
                name.Length > prefix.Length && name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            )
            .Select(name => name[prefix.Length..])
            .ToList();
}

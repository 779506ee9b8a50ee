using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Printing;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

/// <summary>
/// One function of a forecast, with ages down and years across, so that every year has a place in the book.
/// </summary>
/// <param name="FunctionOf">Null for a table that lacks it.</param>
internal sealed record YearTables(Message Title, Message SheetName, Func<Entry, Book, TableFunction?> FunctionOf)
{
    /// <summary>The rates, and the ratios that a population projection takes.</summary>
    public static IReadOnlyList<YearTables> Measures { get; } =
    [
        new(new BookMessages.RatesByYear(), new BookMessages.RatesSheet(), DeathRates),
        new(new BookMessages.RatiosByYear(), new BookMessages.RatiosSheet(), TableFunction.RatiosOf),
    ];

    public IEnumerable<PrintedTable> TablesOf(Chapter forecast, Book book)
    {
        if (FunctionOf(forecast.First, book) is not { } function)
            yield break;

        var format = FigureColumn.Named(function.Column).Format;
        foreach (var dates in forecast.PagesOfDates())
        {
            var columns = dates.Select(entry => new PrintedColumn(book.DateOf(entry))
            {
                Numbers = entry.Columns[function.Column],
                Format = format,
            });
            yield return new PrintedTable(book.Say(Title), AgeStub.Of(forecast.First.Ages, book), [.. columns])
            {
                Subtitle = book.SubtitleOf(dates),
                Footnotes = [.. book.PointerToWarnings(dates)],
                Legend = [function.Explained(book)],
            };
        }
    }

    private static TableFunction DeathRates(Entry entry, Book book) =>
        new("mx", "m(x,n)", new LegendMessages.DeathRate());
}

using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Printing;
using LifeTableApi.Files.Writing;
using Legend = LifeTableApi.Files.Publishing.LegendMessages;

namespace LifeTableApi.Files.Publishing;

/// <summary>
/// One life table as offices print it: the counts, then the functions under their symbols, with a legend.
/// </summary>
internal sealed class LifeTablePage(Entry entry, Book book)
{
    private static readonly (string Column, Message Heading)[] Counts =
    [
        (PrintColumns.Population, new Legend.Population()),
        (PrintColumns.FirstCensus, new Legend.FirstCensus()),
        (PrintColumns.SecondCensus, new Legend.SecondCensus()),
        (PrintColumns.Deaths, new Legend.Deaths()),
    ];

    private readonly bool isComplete = entry.Ages.Zip(entry.Ages.Skip(1)).All(ages => ages.Second - ages.First == 1);

    public PrintedTable Table()
    {
        var functions = Functions().ToList();
        var spanner = book.Say(new Legend.Functions());
        var counts = CountColumns().ToList();
        PrintedColumn[] figures =
        [
            .. counts,
            .. functions.Select(function => Column(function.Column, function.Symbol) with { Spanner = spanner }),
            .. Bounds(),
        ];

        var hasWideCounts = counts.Any(column => column.Numbers.Any(double.IsNaN));
        string[] ofCounts = hasWideCounts ? [book.Say(new Legend.CountsCoverRowsBelow())] : [];
        return new PrintedTable(book.Say(Title()), AgeStub.Of(entry.Ages, book), figures)
        {
            Subtitle = book.SubtitleOf(entry),
            Footnotes = [.. ofCounts, .. book.PointerToWarnings([entry])],
            Legend = [.. LegendOf(functions)],
        };
    }

    private Message Title()
    {
        if (entry.Kind == EntryKind.Forecast)
            return isComplete ? new Legend.ProjectedCompleteTable() : new Legend.ProjectedAbridgedTable();
        if (entry.MethodName == "completeness")
            return new Legend.CorrectedTable();
        if (entry.MethodName == "cohort")
            return new Legend.CohortTable();
        if (entry.MethodName == "cause-deleted")
            return new Legend.CauseDeletedTable();

        return isComplete ? new Legend.CompleteTable() : new Legend.AbridgedTable();
    }

    private IEnumerable<TableFunction> Functions()
    {
        var span = isComplete ? "x" : "x,n";
        yield return new("mx", $"m({span})", new Legend.DeathRate());
        yield return new("qx", $"q({span})", new Legend.ProbabilityOfDying());
        yield return new("ax", $"a({span})", new Legend.SeparationFactor());
        yield return new("lx", "l(x)", new Legend.Survivors());
        yield return new("dx", $"d({span})", new Legend.TableDeaths());
        yield return new("nLx", $"L({span})", new Legend.PersonYearsLived());
        if (TableFunction.RatiosOf(entry, book) is { } ratios)
            yield return ratios;
        yield return new("Tx", "T(x)", new Legend.PersonYearsRemaining());
        yield return new("ex", "e(x)", new Legend.Expectancy());
    }

    private PrintedColumn Column(string name, string heading)
    {
        var hasSmallRadix = FigureColumn.IsSmallRadix(entry.First("lx"));
        return new PrintedColumn(heading)
        {
            Numbers = entry.Columns[name],
            Format = FigureColumn.Named(name).FormatFor(hasSmallRadix),
            IsBold = name == "ex",
        };
    }

    private IEnumerable<PrintedColumn> CountColumns() =>
        Counts
            .Where(count => entry.Columns.ContainsKey(count.Column))
            .Select(count => new PrintedColumn(book.Say(count.Heading))
            {
                Numbers = entry.Columns[count.Column],
                Format = FigureColumn.Persons,
            });

    private IEnumerable<PrintedColumn> Bounds()
    {
        if (!entry.Columns.ContainsKey("exLower"))
            yield break;

        var spanner = book.Say(new Legend.IntervalOfExpectancy());
        yield return Column("exLower", book.Say(new Legend.Lower())) with
        {
            Spanner = spanner,
        };
        yield return Column("exUpper", book.Say(new Legend.Upper())) with
        {
            Spanner = spanner,
        };
    }

    private IEnumerable<string> LegendOf(List<TableFunction> functions)
    {
        yield return book.Say(isComplete ? new Legend.SingleAges() : new Legend.AgeGroups());
        foreach (var function in functions)
            yield return function.Explained(book);

        if (entry.Columns.ContainsKey("exLower") && entry.Confidence is { } confidence)
            yield return book.Say(new Legend.Bounds(confidence));
    }
}

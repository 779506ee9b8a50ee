using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Requests;

namespace LifeTableApi.FileInputs;

/// <summary>Which of a file's series go into one request.</summary>
internal enum SeriesTogether
{
    None,

    /// <summary>The male and then the female series that have the same keys.</summary>
    Sexes,

    /// <summary>All the series of one sex.</summary>
    Regions,
}

/// <summary>The series that fill one request, on the same ages and years.</summary>
/// <param name="Sex">That of the first, if the file or the query states it.</param>
/// <param name="Rates">By series, year and age.</param>
/// <param name="Names">The keys of each series, as one text.</param>
internal sealed record FileSeries(Sex? Sex, int?[] Age, double?[] Years, double?[][][] Rates, string[] Names);

/// <summary>A request for each series of death rates over the years, or for several together.</summary>
internal sealed class SeriesInput<TRequest>(Func<TRequest, FileSeries, TRequest> fill) : FileInput
    where TRequest : RequestBody
{
    public SeriesTogether Together { get; init; }

    /// <summary>
    /// For a calculation to which one table is enough: the date that a request gives to a file with no years.
    /// </summary>
    public Func<TRequest, double?>? DateOfUndated { get; init; }

    public override bool ReadsPer => true;

    public override FoundTables Open(UploadedFiles files)
    {
        var file = files.Open(Measure.Mx, holdsOnlyThis: true);
        var series = TablesOverTime.Gather(file);
        var isDated = DateOfUndated is null || TablesOverTime.AreIn(file);
        if (Together == SeriesTogether.Regions)
            return new FoundTables(series.GroupBy(one => one.Sex).Select(regions => AsRegions([.. regions])), () => []);

        var entries =
            Together == SeriesTogether.Sexes
                ? series.GroupBy(one => string.Join('\n', one.Key)).Select(sexes => Paired([.. sexes], isDated))
                : series.Select(one => Entry(one.Key, [one], fields: ["mx"], isDated));
        return new FoundTables(entries, () => TablesOverTime.KeyNames(file));
    }

    private FileEntry AsRegions(TablesOverTime[] regions) =>
        Entry(key: [], regions, [.. regions.Select((_, i) => $"regions[{i}].mx")], isDated: true);

    /// <summary>A series of both sexes beside the two is not needed.</summary>
    private FileEntry Paired(List<TablesOverTime> sexes, bool isDated)
    {
        var male = sexes.Find(series => series.Sex == Sex.Male);
        var female = sexes.Find(series => series.Sex == Sex.Female);
        if (male is not null && female is not null)
            return Entry(male.Key, [male, female], fields: ["male.mx", "female.mx"], isDated);

        var lone = male ?? female ?? sexes[0];
        var table = lone.Tables[0];
        var message = new FileInputMessages.SeriesLacksOtherSex(table.ValueColumn, table.FirstRow);
        var fault = new FileFaultException(FileFaultCode.UnpairedTable, message) { Sheet = table.Sheet };
        return new FileEntry(lone.Key, [table], (_, _) => throw fault);
    }

    /// <param name="fields">Where each series goes in the request.</param>
    private FileEntry Entry(
        IReadOnlyList<KeyValuePair<string, string>> key,
        TablesOverTime[] series,
        string[] fields,
        bool isDated
    )
    {
        return new FileEntry(key, [series[0].Tables[0]], Fill);

        RequestBody Fill(RequestBody body, FileReading reading)
        {
            var request = (TRequest)body;
            var read = isDated ? Dated(series, fields, reading) : Undated(series, DateOfUndated!(request), reading);
            return fill(request, read);
        }
    }

    private static FileSeries Dated(TablesOverTime[] series, string[] fields, FileReading reading)
    {
        var rates = RatesOverTime.Read(series, reading.Builder, reading.Warnings);
        reading.TablesUsed = rates.OuterTables;
        foreach (var (population, field) in fields.Index())
        {
            foreach (var year in Enumerable.Range(0, rates.Rates[population].Length))
                reading.Trace($"{field}[{year}]", group => rates.CellOf(population, year, group));
        }
        return new FileSeries(series[0].Sex, FileReading.Ages(rates.Ages), rates.Years, rates.Rates, Names(series));
    }

    private static FileSeries Undated(TablesOverTime[] series, double? date, FileReading reading)
    {
        if (date is null)
            throw new FileFaultException(FileFaultCode.AmbiguousFile, new FileInputMessages.TableHasNoDate());

        reading.TablesUsed = Array.ConvertAll(series, one => one.Tables[0]);
        var columns = Array.ConvertAll(series, one => reading.ReadRates(one.Tables[0]));
        return new FileSeries(series[0].Sex, columns[0].Age, [date], Array.ConvertAll(columns, OneRow), Names(series));
    }

    /// <summary>A series has no ax, so a life expectancy that the file gives the open group becomes its rate.</summary>
    private static double?[][] OneRow(FileColumn column)
    {
        var rates = Array.ConvertAll(column.Values, rate => rate / column.Per);
        rates[^1] = 1 / column.Ax?[^1] ?? rates[^1];
        return [rates];
    }

    private static string[] Names(TablesOverTime[] series) =>
        Array.ConvertAll(series, one => string.Join(", ", one.Key.Select(part => part.Value)));
}

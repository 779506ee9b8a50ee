using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Requests;

namespace LifeTableApi.FileInputs;

/// <summary>A request for each series of death rates over the years.</summary>
/// <param name="fill">Is given the series' sex, if the file or the query states it, and the rates.</param>
internal sealed class SeriesInput<TRequest>(Func<TRequest, Sex?, RatesOverTime, TRequest> fill) : FileInput
    where TRequest : RequestBody
{
    /// <summary>Whether a request takes the male and then the female series that have the same keys.</summary>
    public bool PairsSexes { get; init; }

    public override bool ReadsPer => true;

    public override FoundTables Open(UploadedFiles files)
    {
        var file = files.Open(Measure.Mx, holdsOnlyThis: true);
        var series = TablesOverTime.Gather(file);
        var entries = PairsSexes
            ? series.GroupBy(one => string.Join('\n', one.Key)).Select(sexes => Paired([.. sexes]))
            : series.Select(one => Entry([one], fields: ["mx"]));
        return new FoundTables(entries, () => TablesOverTime.KeyNames(file));
    }

    /// <summary>A series of both sexes beside the two is not needed.</summary>
    private FileEntry Paired(List<TablesOverTime> sexes)
    {
        var male = sexes.Find(series => series.Sex == Sex.Male);
        var female = sexes.Find(series => series.Sex == Sex.Female);
        if (male is not null && female is not null)
            return Entry([male, female], fields: ["male.mx", "female.mx"]);

        var lone = male ?? female ?? sexes[0];
        var table = lone.Tables[0];
        var message = new FileInputMessages.SeriesLacksOtherSex(table.ValueColumn, table.FirstRow);
        var fault = new FileFaultException(FileFaultCode.UnpairedTable, message) { Sheet = table.Sheet };
        return new FileEntry(lone.Key, [table], (_, _) => throw fault);
    }

    /// <param name="fields">Where each series goes in the request.</param>
    private FileEntry Entry(TablesOverTime[] series, string[] fields)
    {
        return new FileEntry(series[0].Key, [series[0].Tables[0]], Fill);

        RequestBody Fill(RequestBody request, FileReading reading)
        {
            var rates = RatesOverTime.Read(series, reading.Builder, reading.Warnings);
            reading.TablesUsed = rates.OuterTables;
            foreach (var (population, field) in fields.Index())
            {
                foreach (var year in Enumerable.Range(0, rates.Rates[population].Length))
                    reading.Trace($"{field}[{year}]", group => rates.CellOf(population, year, group));
            }
            return fill((TRequest)request, series[0].Sex, rates);
        }
    }
}

using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Requests;

namespace LifeTableApi.FileInputs;

/// <summary>
/// A request for each two tables of counts that have the same sex and keys, such as deaths and population.
/// </summary>
/// <param name="fill">
/// Is given their sex, if the file or the query states it, and the counts in their common groups.
/// </param>
internal sealed class PairInput<TRequest>(
    Measure first,
    Measure second,
    Func<TRequest, Sex?, CommonGroups, FileReading, TRequest> fill
) : FileInput
    where TRequest : RequestBody
{
    public override (Measure First, Measure Second)? Pair => (first, second);

    /// <summary>Sees the two series before they are brought to their common groups.</summary>
    public Action<TRequest, AgeSeries, AgeSeries>? Prepare { get; init; }

    public override FoundTables Open(UploadedFiles files)
    {
        var pairs = files.OpenPair(first, second);
        var entries = pairs.Pairs().Select(tables => Entry(pairs.KeyOf(tables), tables));
        return new FoundTables(entries, () => pairs.KeyNames);
    }

    private static AgeSeries Counts(RawTable table, WarningLog warnings)
    {
        var series = table.Read(warnings);
        series.CloseAtGap(warnings);
        return series;
    }

    private static FileFaultException Unpaired(RawTable lone, Measure missing)
    {
        var message = new FileInputMessages.TableUnpaired(
            Missing: ReadOptions.NameOf(missing),
            Found: ReadOptions.NameOf(lone.Measure),
            lone.ValueColumn,
            lone.FirstRow,
            lone.LastRow
        );
        return new FileFaultException(FileFaultCode.UnpairedTable, message) { Sheet = lone.Sheet };
    }

    private FileEntry Entry(IReadOnlyList<KeyValuePair<string, string>> key, TablePair pair)
    {
        RawTable[] found = [.. new[] { pair.First, pair.Second }.OfType<RawTable>()];
        return new FileEntry(key, found, (request, reading) => Fill((TRequest)request, pair, reading));
    }

    /// <summary>A table with no partner fails here, so that it fails alone.</summary>
    private TRequest Fill(TRequest request, TablePair pair, FileReading reading)
    {
        var firstTable = pair.First ?? throw Unpaired(pair.Second!, missing: first);
        var secondTable = pair.Second ?? throw Unpaired(firstTable, missing: second);

        var warnings = reading.Warnings;
        if (pair.IsReused)
        {
            var message = new FileInputMessages.PopulationReused(secondTable.ValueColumn, secondTable.FirstRow);
            warnings.Add(WarningCode.PopulationReused, age: null, message);
        }

        var firstCounts = FileFaults.Naming(first, () => Counts(firstTable, warnings));
        var secondCounts = FileFaults.Naming(second, () => Counts(secondTable, warnings));
        Prepare?.Invoke(request, firstCounts, secondCounts);
        var counts = CommonGroups.Of(firstCounts, secondCounts, warnings);

        reading.Trace("age", counts.First.AgeCell);
        return fill(request, firstTable.Sex, counts, reading);
    }
}

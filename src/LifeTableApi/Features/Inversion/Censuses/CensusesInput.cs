using LifeTableApi.Domain.Messages;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using FileCensuses = LifeTableApi.Files.Reading.Censuses;

namespace LifeTableApi.Features.Inversion.Censuses;

/// <summary>
/// A request for each two censuses with the same sex and keys: in parts or columns named for them, or told apart by
/// their years.
/// </summary>
internal sealed class CensusesInput : FileInput
{
    public override (Measure First, Measure Second)? Pair => (Measure.First, Measure.Second);

    public override FoundTables Open(UploadedFiles files)
    {
        try
        {
            var pairs = files.OpenPair(Measure.First, Measure.Second);
            var entries = pairs.Pairs().Select(pair => Entry(pairs.KeyOf(pair), pair.Tables, _ => pair));
            return new FoundTables(entries, () => pairs.KeyNames);
        }
        catch (FileFaultException fault) when (FileCensuses.AreUnnamed(fault) && MayBeByYear(files))
        {
            var file = files.Open(Measure.Population, holdsOnlyThis: true);
            if (!TablesOverTime.AreIn(file))
                throw;

            return new FoundTables(TablesOverTime.Gather(file).Select(Entry), () => TablesOverTime.KeyNames(file));
        }
    }

    private static bool MayBeByYear(UploadedFiles files) =>
        files.IsOneFile
        && !files.Options.NamesColumnsOf(Measure.First)
        && !files.Options.NamesColumnsOf(Measure.Second);

    private static FileEntry Entry(TablesOverTime censuses) =>
        Entry(censuses.Key, [.. censuses.Tables], request =>
            FileCensuses.Choose(censuses, request.First?.Date, request.Second?.Date)
        );

    private static FileEntry Entry(
        IReadOnlyList<KeyValuePair<string, string>> key,
        RawTable[] tables,
        Func<FromCensusesRequest, TablePair> choose
    ) => new(key, tables, (request, reading) => Fill((FromCensusesRequest)request, choose, reading));

    private static FromCensusesRequest Fill(
        FromCensusesRequest request,
        Func<FromCensusesRequest, TablePair> choose,
        FileReading reading
    )
    {
        var pair = choose(request);
        var first = pair.First ?? throw Unpaired.Lacking(Measure.First, pair.Second!);
        var second = pair.Second ?? throw Unpaired.Lacking(Measure.Second, first);
        reading.TablesUsed = pair.Tables;

        var warnings = reading.Warnings;
        if (pair.IsReused)
        {
            var message = new FileInputMessages.PopulationReused(second.ValueColumn, second.FirstRow);
            warnings.Add(WarningCode.PopulationReused, age: null, message);
        }

        var counts = CommonGroups.Of(Counts(first, Measure.First), Counts(second, Measure.Second), warnings);
        OldestGroup.WarnIfClosed(counts.First, warnings);
        counts = counts.WithUnknownAgesSpread(warnings);

        reading.Trace("age", counts.First.AgeCell);
        reading.Trace("first.population", counts.FirstCell);
        reading.Trace("second.population", counts.SecondCell);
        return request with
        {
            Sex = first.Sex,
            Age = FileReading.Ages(counts.Ages),
            First = (request.First ?? new()) with
            {
                Date = FileCensuses.DateOf(first, Measure.First, request.First?.Date, warnings),
                Population = counts.FirstValues,
            },
            Second = (request.Second ?? new()) with
            {
                Date = FileCensuses.DateOf(second, Measure.Second, request.Second?.Date, warnings),
                Population = counts.SecondValues,
            },
        };

        AgeSeries Counts(RawTable table, Measure census) => FileFaults.Naming(census, () => table.ReadCounts(warnings));
    }
}

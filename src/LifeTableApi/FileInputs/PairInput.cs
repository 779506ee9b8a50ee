using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Requests;

namespace LifeTableApi.FileInputs;

/// <summary>A request for each table of deaths, with the population that has its sex and keys.</summary>
/// <param name="fill">
/// Is given their sex, if the file or the query states it, and the counts in their common groups.
/// </param>
internal sealed class PairInput<TRequest>(Func<TRequest, Sex?, CommonGroups, FileReading, TRequest> fill) : FileInput
    where TRequest : RequestBody
{
    // Keeps memory flat where few tables have a partner.
    private const int MostHeld = 1000;

    public override (Measure First, Measure Second)? Pair => (Measure.Deaths, Measure.Population);

    /// <summary>Sees the two series before they are brought to their common groups.</summary>
    public Action<TRequest, AgeSeries, AgeSeries>? Prepare { get; init; }

    /// <summary>For tables that are the areas of one region: what they show together of absent rows.</summary>
    public AreaSurvey? Areas { get; init; }

    public override FoundTables Open(UploadedFiles files) => Open(files.OpenPair(Measure.Deaths, Measure.Population));

    public FoundTables Open(FilePair pairs) => new(Entries(pairs), () => pairs.KeyNames);

    /// <summary>
    /// Populations with no deaths come last, so the latest pair is held back to warn of them. Failing one, they fail.
    /// Totals of deaths that have no population are left out in the same way.
    /// </summary>
    private IEnumerable<FileEntry> Entries(FilePair files)
    {
        List<TablePair> held = [];
        List<TablePair> totals = [];
        var unusedCount = 0;
        TablePair? firstUnused = null;
        foreach (var pair in files.Pairs())
        {
            if (pair.IsLoneTotal && totals.Count < MostHeld)
            {
                totals.Add(pair);
                continue;
            }

            if (HadNoDeaths(pair))
            {
                yield return Entry(files, pair, leftOut: []);
                continue;
            }

            if (pair.First is null && held is [{ IsWhole: true }, ..])
            {
                firstUnused ??= pair;
                unusedCount++;
                continue;
            }

            if (pair.IsWhole || held.Count == MostHeld)
            {
                foreach (var earlier in held)
                    yield return Entry(files, earlier, leftOut: []);
                held.Clear();
            }
            held.Add(pair);
        }

        List<Message> leftOut = [];
        if (firstUnused?.Second is { } table)
            leftOut.Add(new FileInputMessages.PopulationsUnused(unusedCount, table.ValueColumn, table.FirstRow));

        if (held is [{ IsWhole: true }, ..] && totals is [{ First: { } total }, ..])
            leftOut.Add(new FileInputMessages.TotalsUnused(totals.Count, total.ValueColumn, total.FirstRow));
        else
            held.AddRange(totals);

        foreach (var (place, pair) in held.Index())
            yield return Entry(files, pair, place == 0 ? leftOut : []);
    }

    private bool HadNoDeaths(TablePair pair) => pair.First is null && Areas?.HadNoDeaths(pair.Second!) == true;

    private FileEntry Entry(FilePair files, TablePair pair, List<Message> leftOut)
    {
        return new FileEntry(files.KeyOf(pair), pair.Tables, FillAndWarn);

        RequestBody FillAndWarn(RequestBody request, FileReading reading)
        {
            files.WarnIfTimesDiffer(pair, reading.Warnings);
            foreach (var unused in leftOut)
                reading.Warnings.Add(WarningCode.TablesLeftOut, age: null, unused);

            return Fill((TRequest)request, pair, reading);
        }
    }

    /// <summary>A table with no partner fails here, so that it fails alone.</summary>
    private TRequest Fill(TRequest request, TablePair pair, FileReading reading)
    {
        if (pair.First is { Sex: null } ofUnknownSex)
            throw Unpaired.OfUnknownSex(ofUnknownSex);

        if (HadNoDeaths(pair))
        {
            var alive = FileFaults.Naming(Measure.Population, () => pair.Second!.ReadCounts(reading.Warnings));
            var none = Areas!.WithAbsentRows(deaths: null, alive, reading.Warnings)!;
            return fill(request, pair.Second!.Sex, CommonGroups.Of(none, alive, reading.Warnings), reading);
        }

        var deathsTable = pair.First ?? throw Unpaired.Lacking(Measure.Deaths, pair.Second!);
        var peopleTable = pair.Second ?? throw Unpaired.Lacking(Measure.Population, deathsTable);

        var warnings = reading.Warnings;
        if (pair.IsReused)
        {
            var message = new FileInputMessages.PopulationReused(peopleTable.ValueColumn, peopleTable.FirstRow);
            warnings.Add(WarningCode.PopulationReused, age: null, message);
        }

        var deaths = FileFaults.Naming(Measure.Deaths, () => deathsTable.Read(warnings));
        var people = FileFaults.Naming(Measure.Population, () => peopleTable.ReadCounts(warnings));
        deaths = Areas?.WithAbsentRows(deaths, people, warnings)
            ?? FileFaults.Naming(Measure.Deaths, () => deathsTable.CompleteDeaths(deaths, people, warnings));
        Prepare?.Invoke(request, deaths, people);
        var counts = CommonGroups.Of(deaths, people, warnings);

        reading.Trace("age", counts.First.AgeCell);
        return fill(request, deathsTable.Sex, counts, reading);
    }
}

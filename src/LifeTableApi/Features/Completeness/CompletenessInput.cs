using LifeTableApi.Domain.Messages;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Registers;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Features.Completeness;

/// <summary>A request for each sex and keys that has deaths, with its one or two censuses.</summary>
internal sealed class CompletenessInput : FileInput
{
    public override FoundTables Open(UploadedFiles files)
    {
        var register = new RegisterUpload(files).Open();
        return new FoundTables(register.Populations().Select(Entry), () => register.KeyNames);
    }

    private static FileEntry Entry(RegisterTables tables) =>
        new(tables.Key, [tables.Lead], (request, reading) => Fill((CompletenessRequest)request, tables, reading));

    private static CompletenessRequest Fill(CompletenessRequest request, RegisterTables tables, FileReading reading)
    {
        if (tables.Lead is { Sex: null, Measure: Measure.Deaths } ofUnknownSex)
            throw Unpaired.OfUnknownSex(ofUnknownSex);

        var chosen = tables.Choose(TimingOf(request), reading.Warnings);
        if (request.NetMigration is not null)
            chosen = chosen with { Migrants = [] };

        reading.TablesUsed = chosen.All;
        var counts = Read(chosen, reading.Warnings);
        return WithCounts(request with { Sex = chosen.Deaths[0].Sex }, counts, chosen.Timing, reading);
    }

    private static CompletenessRequest WithCounts(
        CompletenessRequest request,
        RegisterCounts counts,
        Timing timing,
        FileReading reading
    )
    {
        var first = Census(request.First, timing.FirstDate, Traced("first.population", counts.First));
        var second = Census(request.Second, timing.SecondDate, Traced("second.population", counts.Second));
        return request with
        {
            Age = FileReading.Ages(counts.Ages),
            First = first,
            Second = second,
            Interval = timing.Interval,
            Deaths = Traced("deaths", counts.Deaths),
            Years = timing.Years,
            DeathsMidpoint = timing.DeathsMidpoint,
            UnknownAgeDeaths = request.UnknownAgeDeaths ?? counts.UnknownAgeDeaths,
            NetMigration = request.NetMigration ?? Traced("netMigration", counts.NetMigrants),
        };

        double?[]? Traced(string field, CountColumn? column)
        {
            if (column is not null)
                reading.Trace(field, column.CellAt);

            return column?.Values;
        }
    }

    private static CompletenessCensus? Census(CompletenessCensus? given, DateOnly? date, double?[]? people) =>
        people is null
            ? given
            : new CompletenessCensus
            {
                Date = date,
                Population = people,
                Omission = given?.Omission,
            };

    private static Timing TimingOf(CompletenessRequest request) =>
        new()
        {
            FirstDate = request.First?.Date,
            SecondDate = request.Second?.Date,
            Interval = request.Interval,
            Years = request.Years,
            DeathsMidpoint = request.DeathsMidpoint,
        };

    private static RegisterCounts Read(ChosenTables tables, WarningLog warnings)
    {
        // Each table of one file repeats that file's warnings.
        WarningLog ofTables = [];
        AgeSeries Counts(RawTable table) => FileFaults.Naming(table.Measure, () => table.ReadCounts(ofTables));

        var first = Counts(tables.First);
        var second = tables.Second is null ? null : Counts(tables.Second);
        var migrants = Array.ConvertAll(tables.Migrants, Counts);

        AgeSeries Deaths(RawTable table) =>
            FileFaults.Naming(Measure.Deaths, () => table.CompleteDeaths(table.Read(ofTables), first, ofTables));

        var deaths = Array.ConvertAll(tables.Deaths, Deaths);
        warnings.AddRange(ofTables.DistinctBy(warning => warning.Message.ToString()));
        return new RegisterCounts(first, second, deaths, migrants, warnings);
    }
}

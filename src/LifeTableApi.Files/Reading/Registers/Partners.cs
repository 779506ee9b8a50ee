using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Tables;

namespace LifeTableApi.Files.Reading.Registers;

/// <summary>One file's tables, to be found by the sex and keys that they share with the deaths.</summary>
internal sealed class Partners
{
    private readonly Measure measure;
    private readonly SharedKeys shared;
    private readonly ILookup<string, TablesOverTime> bySignature;
    private readonly HashSet<string> used = [];

    public Partners(DataFile file, DataFile deaths, bool spansTime)
    {
        measure = file.Measure;
        shared = SharedKeys.Of(KeysOf(deaths, spansTime), KeysOf(file, spansTime));
        bySignature = TablesOverTime
            .Gather(file, spansTime)
            .ToLookup(series => shared.Signature(series.Sex, series.Key, shared.SecondNames));
    }

    public Match Of(TablesOverTime deaths)
    {
        var signature = shared.Signature(deaths.Sex, deaths.Key, shared.FirstNames);
        var isReused = !used.Add(signature);
        return new Match(measure, [.. bySignature[signature]]) { IsReused = isReused };
    }

    public IEnumerable<TablesOverTime> Unused() =>
        bySignature.Where(rivals => !used.Contains(rivals.Key)).SelectMany(rivals => rivals);

    /// <summary>Under the names that the deaths have.</summary>
    public KeyValuePair<string, string>[] KeyOf(TablesOverTime series) =>
        [
            .. series
                .Key.Select(part => KeyValuePair.Create(shared.InFirstFile(part.Key), part.Value))
                .DistinctBy(part => part.Key),
        ];

    /// <summary>Censuses and deaths are each of their own time, which must not keep them apart.</summary>
    private static KeySurvey[] KeysOf(DataFile file, bool spansTime)
    {
        var names = spansTime ? TablesOverTime.KeyNames(file) : file.KeyNames;
        return [.. file.Keys.IntersectBy(names, key => key.Name)];
    }
}

/// <summary>What one file has for some deaths. Only one series will do.</summary>
internal sealed record Match(Measure Measure, TablesOverTime[] Rivals)
{
    /// <summary>It already served other deaths.</summary>
    public bool IsReused { get; init; }

    public TablesOverTime Only(RawTable deaths)
    {
        if (Rivals is [var only])
            return only.WithNumbers();
        if (Rivals is [])
            throw RegisterTables.Lacking(Measure, deaths);

        var rival = Rivals[1].Tables[0];
        var reason = new ReadingMessages.SeveralPartners(
            Measure: ReadOptions.NameOf(Measure),
            OtherMeasure: ReadOptions.NameOf(Measure.Deaths),
            Column: rival.ValueColumn,
            Row: rival.FirstRow,
            Keys: [.. Rivals[1].Key.Except(Rivals[0].Key).Select(part => part.Key)]
        );
        throw new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = rival.Sheet };
    }
}

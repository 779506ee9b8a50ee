using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Registers;

/// <summary>The tables for one estimate of completeness.</summary>
/// <param name="Deaths">One for each year, where the file has them so.</param>
public sealed record ChosenTables(
    RawTable[] Deaths,
    RawTable First,
    RawTable? Second,
    RawTable[] Migrants,
    Timing Timing
)
{
    public RawTable[] All => [.. Deaths, .. new TablePair(First, Second).Tables, .. Migrants];
}

/// <summary>All that an upload has of one population. Whatever is wrong with it shows only on choosing.</summary>
public sealed class RegisterTables
{
    private readonly TablesOverTime? deaths;
    private readonly Match censuses;

    internal RegisterTables(IReadOnlyList<KeyValuePair<string, string>> key, TablesOverTime? deaths, Match censuses)
    {
        Key = key;
        this.deaths = deaths;
        this.censuses = censuses;
    }

    public IReadOnlyList<KeyValuePair<string, string>> Key { get; }

    /// <summary>The table that gives its sex and sheet.</summary>
    public RawTable Lead => (deaths ?? censuses.Rivals[0]).Tables[0];

    internal Match? Second { get; init; }

    internal Match? Migrants { get; init; }

    /// <param name="given">What the user said, which outranks the file.</param>
    public ChosenTables Choose(Timing given, WarningLog warnings)
    {
        var lead = Lead;
        if (deaths is null)
            throw Lacking(Measure.Deaths, lead);

        var (first, second) = ChooseCensuses(lead, given);
        if (censuses.IsReused)
        {
            warnings.Add(
                WarningCode.PopulationReused,
                age: null,
                new RegisterMessages.CensusReused(first.ValueColumn, first.FirstRow)
            );
        }

        var timing = second is null ? given : CensusTimes.OfTwo(first, second, given, warnings);
        var years = new YearsOfDeaths(first, second, timing);
        var registered = deaths.WithNumbers();
        var ofDeaths = years.Among(registered);
        var ofMigrants = Migrants is null ? [] : years.Among(Migrants.Only(lead));
        if (Migrants is not null && ofMigrants.Length != ofDeaths.Length)
            throw Lacking(Measure.NetMigration, lead);

        return new ChosenTables(ofDeaths, first, second, ofMigrants, years.Time(registered, warnings));
    }

    internal static FileFaultException Lacking(Measure missing, RawTable lone)
    {
        var reason = new RegisterMessages.PartnerMissing(
            Missing: ReadOptions.NameOf(missing),
            Found: ReadOptions.NameOf(lone.Measure),
            lone.ValueColumn,
            lone.FirstRow
        );
        return new FileFaultException(FileFaultCode.UnpairedTable, reason) { Sheet = lone.Sheet };
    }

    private (RawTable First, RawTable? Second) ChooseCensuses(RawTable lead, Timing given)
    {
        var series = censuses.Only(lead);
        if (Second is not null)
            return (series.Tables[0], SecondAfter(Second.Only(lead), given));

        var pair = Censuses.Choose(series, given.FirstDate, given.SecondDate);
        return (pair.First!, pair.Second);
    }

    /// <summary>A file of several second censuses, beside one of the first, needs a date to choose by.</summary>
    private static RawTable SecondAfter(TablesOverTime seconds, Timing given)
    {
        var dated = seconds.Dated();
        if (dated.Count < 2)
            return seconds.Tables[0];
        if (dated.Find(census => census.Time.Day.Year == given.SecondDate?.Year) is { } wanted)
            return wanted.Table;

        var reason = new RegisterMessages.SeveralSecondCensuses([.. dated.Select(census => census.Time.Text)]);
        throw new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = dated[0].Table.Sheet };
    }
}

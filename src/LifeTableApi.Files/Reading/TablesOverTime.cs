using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Files.Reading;

/// <summary>A file's tables that have the same sex and keys, but for their time.</summary>
public sealed class TablesOverTime
{
    private readonly List<ShelvedTable> tables = [];
    private readonly List<string> timeNames;
    private long bytes;

    private TablesOverTime(IReadOnlyList<KeyValuePair<string, string>> key, List<string> timeNames)
    {
        Key = key;
        this.timeNames = timeNames;
    }

    public IReadOnlyList<KeyValuePair<string, string>> Key { get; }

    public Sex? Sex => tables[0].Sex;

    /// <summary>In the file's order. They may have to be fetched from a scratch file.</summary>
    public IReadOnlyList<RawTable> Tables => tables.ConvertAll(table => table.Fetch());

    public static bool AreIn(DataFile file) => TimeKeys.Among(file.Keys).Count > 0;

    public static bool IsTime(string keyName) => TimeKeys.IsHeadedAsTime(keyName);

    public static IEnumerable<string> KeyNames(DataFile file) => file.KeyNames.Except(NamesOfTime(file));

    /// <summary>A series may end anywhere in the file, so all its tables are shelved.</summary>
    /// <param name="spansTime">False leaves time among the keys, so that each table is a series of its own.</param>
    public static IReadOnlyList<TablesOverTime> Gather(DataFile file, bool spansTime = true)
    {
        var timeNames = spansTime ? TimeKeys.Among(file.Keys) : [];
        var dropped = spansTime ? NamesOfTime(file) : [];
        OrderedDictionary<string, TablesOverTime> gathered = [];
        var shelf = new TableShelf(file.Scratch);
        IReadOnlyList<AgeRow>? rowsBefore = null;
        TablesOverTime? seriesBefore = null;
        foreach (var (place, table) in file.Tables().Index())
        {
            var key = table.Key.Where(part => !dropped.Contains(part.Key)).ToList();
            var signature = $"{table.Sex}\n{string.Join('\n', key)}";
            if (!gathered.TryGetValue(signature, out var series))
            {
                series = new TablesOverTime(key, timeNames);
                gathered.Add(signature, series);
            }

            var shelved = shelf.Put(table);
            series.tables.Add(shelved);

            // Years that stand side by side share their rows.
            if (series != seriesBefore || !ReferenceEquals(table.Run.Rows, rowsBefore))
                series.bytes += shelved.Bytes;
            if (place == FileLimits.WaitingTables || series.bytes > FileLimits.HeldMegabytes * FileLimits.Megabyte)
                throw TooLarge();

            rowsBefore = table.Run.Rows;
            seriesBefore = series;
        }
        return [.. gathered.Values];
    }

    /// <summary>Without the years left empty, as those between two censuses are. Itself, if all are empty.</summary>
    internal TablesOverTime WithNumbers()
    {
        var filled = new TablesOverTime(Key, timeNames);
        filled.tables.AddRange(tables.Where(table => table.Fetch().HasNumbers));
        return filled.tables.Count > 0 ? filled : this;
    }

    /// <summary>Those that have a time, earliest first. Two of the same time are a fault.</summary>
    internal List<DatedTable> Dated()
    {
        List<DatedTable> dated = [];
        foreach (var table in Tables)
        {
            if (TimesOf(table).FirstOrDefault() is { } time)
                dated.Add(new DatedTable(table, time));
        }

        dated = [.. dated.OrderBy(table => table.Time.Year)];
        for (var i = 1; i < dated.Count; i++)
        {
            if (dated[i].Time.Year == dated[i - 1].Time.Year)
                throw SameTime(dated[i - 1], dated[i]);
        }
        return dated;
    }

    private static List<string> NamesOfTime(DataFile file)
    {
        var times = TimeKeys.Among(file.Keys);
        return [.. times.Union(TimeKeys.CodesOf(times, file.Keys))];
    }

    private IEnumerable<WrittenDate> TimesOf(RawTable table) =>
        table
            .Key.Where(part => timeNames.Contains(part.Key))
            .Select(part => WrittenDate.Parse(part.Value))
            .OfType<WrittenDate>();

    private static FileFaultException TooLarge()
    {
        var reason = new ReadingMessages.SeriesTooLarge(FileLimits.WaitingTables, FileLimits.HeldMegabytes);
        return new FileFaultException(FileFaultCode.FileTooLarge, reason);
    }

    private static FileFaultException SameTime(DatedTable one, DatedTable other)
    {
        var reason = new ReadingMessages.TimeComesTwice(other.Time.Text, one.Table.FirstRow, other.Table.FirstRow);
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = other.Table.Sheet };
    }
}

internal sealed record DatedTable(RawTable Table, WrittenDate Time);

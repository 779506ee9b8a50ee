using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>Two tables with the same sex and keys. Either is null when the other has no partner.</summary>
/// <param name="IsReused">The second table already served an earlier first one.</param>
public sealed record TablePair(RawTable? First, RawTable? Second, bool IsReused = false)
{
    public bool IsWhole => First is not null && Second is not null;

    /// <summary>A first table with no partner that only adds up others: it is headed or keyed "Total".</summary>
    public bool IsLoneTotal => Second is null && First is { Sex: not null } && First.IsTotal;

    public RawTable[] Tables => [.. new[] { First, Second }.OfType<RawTable>()];
}

/// <summary>
/// Pairs the tables of two measures, such as deaths and population, by their sex and the keys that they share.
/// </summary>
public sealed class FilePair(DataFile first, DataFile second)
{
    // A title's year may be that of publication, or of the census that a projection starts from.
    private const int YearsBetweenTitles = 10;

    private readonly SharedKeys shared = SharedKeys.Of(first.Keys, second.Keys);

    public IEnumerable<string> KeyNames => first.KeyNames.Union(second.KeyNames.Except(shared.SecondNames));

    /// <summary>
    /// In the first file's order, and then the second's leftovers. Files in the same order hold nothing back.
    /// </summary>
    public IEnumerable<TablePair> Pairs()
    {
        Dictionary<string, List<WaitingTable>> waiting = [];
        var shelf = new TableShelf(second.Scratch);
        var held = 0;
        using var seconds = second.Tables().Index().GetEnumerator();

        foreach (var table in first.Tables())
        {
            var signature = shared.Signature(table.Sex, table.Key, shared.FirstNames);

            // Unless tables pair one to one, a rival for the same partner could come at any point.
            while (!(shared.IsOneToOne && waiting.ContainsKey(signature)) && seconds.MoveNext())
            {
                Hold(new WaitingTable(shelf.Put(seconds.Current.Item), seconds.Current.Index), waiting);
                held = shared.IsOneToOne ? waiting.Count : held + 1;
                RequireRoomFor(held);
            }

            yield return Pair(table, signature, waiting, shelf);
        }

        var unused = waiting.Values.SelectMany(rivals => rivals).Where(table => !table.HasServed);
        foreach (var left in unused.OrderBy(table => table.Place))
            yield return new TablePair(First: null, left.Table.Fetch());

        while (seconds.MoveNext())
            yield return new TablePair(First: null, seconds.Current.Item);
    }

    /// <summary>Warns where two tables each have a time of their own, which did not pair them.</summary>
    public void WarnIfTimesDiffer(TablePair pair, WarningLog warnings)
    {
        if (shared.FirstNames.Exists(TimeKeys.IsHeadedAsTime) && shared.SecondNames.Exists(TimeKeys.IsHeadedAsTime))
            return;
        var firstKey = OwnTime(pair.First, shared.FirstNames);
        var secondKey = OwnTime(pair.Second, shared.SecondNames);
        if (
            (firstKey ?? TitleTime(pair.First)) is not { } one
            || (secondKey ?? TitleTime(pair.Second)) is not { } other
        )
        {
            return;
        }

        var yearsAllowed = firstKey is null || secondKey is null ? YearsBetweenTitles : 0;
        if (Math.Abs(one.Day.Year - other.Day.Year) > yearsAllowed)
            warnings.Add(WarningCode.KeysDiffer, null, new ReadingMessages.TimesDiffer(one.Text, other.Text));
    }

    /// <summary>A pair's key, under the first file's names.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> KeyOf(TablePair pair)
    {
        if (pair.First is not null)
            return pair.First.Key;

        var renamed = pair.Second!.Key.Select(part => KeyValuePair.Create(shared.InFirstFile(part.Key), part.Value));
        return [.. renamed.DistinctBy(part => part.Key)];
    }

    private static WrittenDate? OwnTime(RawTable? table, List<string> sharedNames) =>
        table
            ?.Key.Where(part => !sharedNames.Contains(part.Key) && TimeKeys.IsHeadedAsTime(part.Key))
            .Select(part => WrittenDate.Parse(part.Value))
            .FirstOrDefault(time => time is not null);

    private static WrittenDate? TitleTime(RawTable? table) =>
        table?.TitleYear is { } year ? WrittenDate.Parse(year) : null;

    private static void RequireRoomFor(int tables)
    {
        if (tables <= FileLimits.WaitingTables)
            return;

        var reason = new ReadingMessages.TooManyTablesWaiting(FileLimits.WaitingTables);
        throw new FileFaultException(FileFaultCode.FileTooLarge, reason);
    }

    private void Hold(WaitingTable next, Dictionary<string, List<WaitingTable>> waiting)
    {
        var signature = shared.Signature(next.Table.Sex, next.Table.Key, shared.SecondNames);
        if (waiting.TryAdd(signature, [next]))
            return;
        if (shared.IsOneToOne)
            throw SeveralPartners(next.Table.Fetch());

        waiting[signature].Add(next);
    }

    private TablePair Pair(
        RawTable table,
        string signature,
        Dictionary<string, List<WaitingTable>> waiting,
        TableShelf shelf
    )
    {
        if (!waiting.TryGetValue(signature, out var rivals))
            return new TablePair(table, Second: null);

        var place = rivals.Count == 1 ? 0 : PlaceOfTotal(rivals);
        var partner = rivals[place];
        if (shared.IsOneToOne)
        {
            waiting.Remove(signature);
            shelf.Remove(partner.Table);
        }
        else
        {
            rivals[place] = partner with { HasServed = true };
        }

        return new TablePair(table, partner.Table.Fetch(), IsReused: partner.HasServed);
    }

    /// <summary>Deaths that are not divided by a key, such as urban and rural, belong with that key's total.</summary>
    private int PlaceOfTotal(List<WaitingTable> rivals)
    {
        var common = rivals[0].Table.Key.Where(part => rivals.TrueForAll(rival => rival.Table.Key.Contains(part)));
        var commonParts = common.ToList();
        var totals = rivals.FindAll(rival => IsTotal([.. rival.Table.Key.Except(commonParts)]));
        return totals is [var only] ? rivals.IndexOf(only) : throw SeveralPartners(rivals[1].Table.Fetch());

        static bool IsTotal(List<KeyValuePair<string, string>> parts) =>
            parts.Count > 0 && parts.TrueForAll(part => Heading.Parse(part.Value).IsTotal);
    }

    private FileFaultException SeveralPartners(RawTable table)
    {
        var reason = new ReadingMessages.SeveralPartners(
            Measure: ReadOptions.NameOf(second.Measure),
            OtherMeasure: ReadOptions.NameOf(first.Measure),
            Column: table.ValueColumn,
            Row: table.FirstRow,
            Keys: [.. second.KeyNames]
        );
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = table.Sheet };
    }

    /// <summary>A table of the second file, and its place there.</summary>
    private readonly record struct WaitingTable(ShelvedTable Table, int Place, bool HasServed = false);
}

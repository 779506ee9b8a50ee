using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Tables;

namespace LifeTableApi.Files.Reading;

/// <summary>Two tables with the same sex and keys. Either is null when the other has no partner.</summary>
/// <param name="IsReused">The second table already served an earlier first one.</param>
public sealed record TablePair(RawTable? First, RawTable? Second, bool IsReused = false);

/// <summary>
/// Pairs the tables of two measures, such as deaths and population, by their sex and the keys that they share.
/// </summary>
public sealed class FilePair(DataFile first, DataFile second)
{
    private readonly SharedKeys shared = SharedKeys.Of(first.Keys, second.Keys);

    public IEnumerable<string> KeyNames => first.KeyNames.Union(second.KeyNames.Except(shared.SecondNames));

    /// <summary>
    /// In the first file's order, and then the second's leftovers. Files in the same order hold nothing back.
    /// </summary>
    public IEnumerable<TablePair> Pairs()
    {
        Dictionary<string, WaitingTable> waiting = [];
        using var seconds = second.Tables().Index().GetEnumerator();

        foreach (var table in first.Tables())
        {
            var signature = SharedKeys.Signature(table.Sex, table.Key, shared.FirstNames);

            // Unless tables pair one to one, a rival for the same partner could come at any point.
            while (!(shared.IsOneToOne && waiting.ContainsKey(signature)) && seconds.MoveNext())
                Hold(new WaitingTable(seconds.Current.Item, seconds.Current.Index), waiting);

            yield return Pair(table, signature, waiting);
        }

        foreach (var left in waiting.Values.Where(table => !table.HasServed).OrderBy(table => table.Place))
            yield return new TablePair(First: null, left.Table);

        while (seconds.MoveNext())
            yield return new TablePair(First: null, seconds.Current.Item);
    }

    /// <summary>A pair's key, under the first file's names.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> KeyOf(TablePair pair)
    {
        if (pair.First is not null)
            return pair.First.Key;

        var renamed = pair.Second!.Key.Select(part => KeyValuePair.Create(shared.InFirstFile(part.Key), part.Value));
        return [.. renamed.DistinctBy(part => part.Key)];
    }

    private void Hold(WaitingTable next, Dictionary<string, WaitingTable> waiting)
    {
        var signature = SharedKeys.Signature(next.Table.Sex, next.Table.Key, shared.SecondNames);
        if (!waiting.TryAdd(signature, next))
            throw SeveralPartners(next.Table);

        if (waiting.Count > FileLimits.WaitingTables)
        {
            var reason = new ReadingMessages.TooManyTablesWaiting(FileLimits.WaitingTables);
            throw new FileFaultException(FileFaultCode.FileTooLarge, reason);
        }
    }

    private TablePair Pair(RawTable table, string signature, Dictionary<string, WaitingTable> waiting)
    {
        if (!waiting.TryGetValue(signature, out var partner))
            return new TablePair(table, Second: null);

        if (shared.IsOneToOne)
            waiting.Remove(signature);
        else
            waiting[signature] = partner with { HasServed = true };

        return new TablePair(table, partner.Table, IsReused: partner.HasServed);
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
    private readonly record struct WaitingTable(RawTable Table, int Place, bool HasServed = false);
}

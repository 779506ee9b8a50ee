using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Tables;

namespace LifeTableApi.Files.Reading;

/// <summary>Puts together a file's male and female tables that have the same keys.</summary>
public static class TablesBySex
{
    /// <summary>Whether a file was refused only because nothing in it names a sex.</summary>
    public static bool IsUnstated(FileFaultException fault) => fault.Reason.Message is FoundTableMessages.SexNotStated;

    /// <summary>
    /// The males and then the females, or any other table alone. Beside the two, their total is not needed. A partner
    /// may be anywhere in the file, so all its tables are shelved.
    /// </summary>
    public static IEnumerable<RawTable[]> Gather(DataFile file)
    {
        OrderedDictionary<string, List<ShelvedTable>> byKey = [];
        var shelf = new TableShelf(file.Scratch);
        foreach (var (place, table) in file.Tables().Index())
        {
            if (place == FileLimits.WaitingTables)
                throw new FileFaultException(FileFaultCode.FileTooLarge, new FoundTableMessages.TooManyTables(place));

            var signature = string.Join('\n', table.Key);
            byKey.TryAdd(signature, []);
            byKey[signature].Add(shelf.Put(table));
        }
        return byKey.Values.SelectMany(Together).Select(tables => Array.ConvertAll(tables, table => table.Fetch()));
    }

    private static IEnumerable<ShelvedTable[]> Together(List<ShelvedTable> tables)
    {
        var bySex = tables.ToLookup(table => table.Sex);
        var isPair = bySex[Sex.Male].Count() == 1 && bySex[Sex.Female].Count() == 1;
        if (isPair)
            yield return [.. bySex[Sex.Male], .. bySex[Sex.Female]];

        foreach (var lone in isPair ? bySex[null] : tables)
            yield return [lone];
    }
}

using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading;

/// <summary>Two tables with the same sex and keys. Either is null when the other has no partner.</summary>
/// <param name="IsReused">The second table already served an earlier first one.</param>
public sealed record TablePair(RawTable? First, RawTable? Second, bool IsReused = false);

/// <summary>Pairs the tables of two measures, such as deaths and population, by their sex and the keys that they share.</summary>
public sealed class FilePair
{
    private const int MostWaiting = FileLimits.UnsortedRows / 20;

    private readonly DataFile first,
        second;
    private readonly List<(string First, string Second)> shared = [];
    private readonly bool oneToOne;

    public FilePair(DataFile first, DataFile second)
    {
        (this.first, this.second) = (first, second);

        // Two files may call a key "Year" and "Año", so keys are matched by name and then by their values.
        var candidates = first.Keys.SelectMany(one =>
            second.Keys.Select(other => (one, other, Score: one.Overlap(other) + (SameName(one, other) ? 0.9 : 0)))
        );
        foreach (var (one, other, _) in candidates.Where(pair => pair.Score > 0).OrderByDescending(pair => pair.Score))
        {
            var tellsApart = one.Overlap(other) > 0 || (one.Varies && other.Varies && !one.IsIncidental);
            if (tellsApart && !shared.Exists(pair => pair.First == one.Name || pair.Second == other.Name))
                shared.Add((one.Name, other.Name));
        }
        oneToOne =
            first.Keys.All(key => !key.Varies || shared.Exists(pair => pair.First == key.Name))
            && second.Keys.All(key => !key.Varies || shared.Exists(pair => pair.Second == key.Name));
    }

    public IEnumerable<string> KeyNames =>
        first.KeyNames.Union(second.KeyNames.Where(name => !shared.Exists(pair => pair.Second == name)));

    /// <summary>Files in the same order are read in step, and hold nothing back.</summary>
    public IEnumerable<TablePair> Pairs()
    {
        Dictionary<string, (RawTable Table, int Order)> waiting = [];
        HashSet<string> used = [];
        using var seconds = second.Tables().GetEnumerator();
        var read = 0;

        foreach (var table in first.Tables())
        {
            var signature = Signature(table, pair => pair.First);
            while ((!oneToOne || !waiting.ContainsKey(signature)) && seconds.MoveNext())
                Hold(seconds.Current);
            if (!waiting.TryGetValue(signature, out var partner))
                yield return new(table, null);
            else
                yield return new(table, partner.Table, oneToOne ? !waiting.Remove(signature) : !used.Add(signature));
        }

        foreach (var left in waiting.Where(pair => !used.Contains(pair.Key)).OrderBy(pair => pair.Value.Order))
            yield return new(null, left.Value.Table);
        while (seconds.MoveNext())
            yield return new(null, seconds.Current);

        void Hold(RawTable table)
        {
            if (!waiting.TryAdd(Signature(table, pair => pair.Second), (table, read++)))
                throw Ambiguous(table);
            if (waiting.Count <= MostWaiting)
                return;
            throw new FileFaultException(
                FileFaultCode.FileTooLarge,
                $"More than {MostWaiting} tables are waiting for their partners. Give both files the same keys, in the same order.",
                $"Más de {MostWaiting} tablas esperan a su pareja. Dé a los dos archivos las mismas claves, en el mismo orden."
            );
        }
    }

    /// <summary>A pair's key, under the first file's names.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> KeyOf(TablePair pair) =>
        pair.First?.Key
        ??
        [
            .. pair.Second!.Key.Select(part =>
                    KeyValuePair.Create(shared.Find(names => names.Second == part.Key).First ?? part.Key, part.Value)
                )
                .DistinctBy(part => part.Key),
        ];

    private static bool SameName(KeySurvey one, KeySurvey other) =>
        KeySurvey.Comparable(one.Name) == KeySurvey.Comparable(other.Name);

    private string Signature(RawTable table, Func<(string First, string Second), string> name) =>
        string.Join(
            '\n',
            shared
                .Select(pair =>
                    KeySurvey.Comparable(table.Key.FirstOrDefault(part => part.Key == name(pair)).Value ?? "")
                )
                .Append(table.Sex.ToString())
        );

    private FileFaultException Ambiguous(RawTable table)
    {
        var (name, other) = (ReadOptions.NameOf(second.Measure), ReadOptions.NameOf(first.Measure));
        return new(
            FileFaultCode.AmbiguousFile,
            $"Several {name} tables fit the same {other}, among them that in column '{table.ValueColumn}' from row {table.FirstRow}. They differ in {second.KeyNames}. Give both the same keys, or choose with column.{name}.",
            $"Varias tablas de {name} corresponden a la misma de {other}, entre ellas la de la columna '{table.ValueColumn}' desde la fila {table.FirstRow}. Difieren en {second.KeyNames}. Dé a ambas las mismas claves, o elija con column.{name}."
        )
        {
            Sheet = table.Sheet,
        };
    }
}

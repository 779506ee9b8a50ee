using LifeTableApi.Files.Reading.Cells.Statistics;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>A batch of JSON requests, one a line.</summary>
internal static class NdjsonSource
{
    private const int MostKeyNames = 100;

    // How much of an upload is looked at, to tell NDJSON from a file of tables.
    private const int CharactersLookedAt = 4096;
    private const int LinesLookedAt = 5;

    /// <summary>By content: a damaged first line must not turn the batch into a CSV file.</summary>
    public static bool Recognises(Spool spool)
    {
        var start = StartOf(spool).TrimStart();
        if (JsonStat.Starts(start) || IsArchive(start))
            return false;
        if (start.StartsWith('[') && start[1..].TrimStart().StartsWith('{'))
            throw new ProblemException(ProblemCode.MalformedJson, new BatchMessages.BodyIsJsonArray());

        var firstLines = start.Split('\n').Take(LinesLookedAt);
        return start.StartsWith('{') || firstLines.Any(line => line.StartsWith("{\"", StringComparison.Ordinal));
    }

    public static BatchSource Open(Spool spool, BatchQuery query, CancellationToken cancellation)
    {
        if (query.Reading.Given is [var option, ..])
            throw ProblemException.Invalid(option, new BatchMessages.OptionNeedsFile(option));

        var defaults = NdjsonItem.DefaultsIn(query.Fields.Template);
        var lines = NdjsonLines.Of(spool, cancellation);
        return new BatchSource(lines.Select(line => new NdjsonItem(line, defaults)), () => KeyNames(lines));
    }

    /// <summary>An entry that is stored unpacked shows its lines.</summary>
    private static bool IsArchive(string start) => start.StartsWith("PK\u0003\u0004", StringComparison.Ordinal);

    private static string StartOf(Spool spool)
    {
        using var reader = new StreamReader(NdjsonLines.OpenAsUtf8(spool));
        var characters = new char[CharactersLookedAt];
        var count = reader.ReadBlock(characters);
        return new string(characters, 0, count);
    }

    /// <summary>Those of all lines, in the order in which they first appear.</summary>
    private static List<string> KeyNames(IEnumerable<byte[]> lines)
    {
        var names = lines.SelectMany(KeyOf).Select(pair => pair.Key).Distinct().Take(MostKeyNames + 1).ToList();
        if (names.Count > MostKeyNames)
            throw ProblemException.Invalid(RowKey.Field, new BatchMessages.TooManyKeyNames(MostKeyNames));
        return names;
    }

    private static IEnumerable<KeyValuePair<string, string>> KeyOf(byte[] line)
    {
        var withinLimit = line.AsSpan(0, Math.Min(line.Length, RequestReader.MostBytes));
        return RowKey.Find(withinLimit)?.Pairs ?? [];
    }
}

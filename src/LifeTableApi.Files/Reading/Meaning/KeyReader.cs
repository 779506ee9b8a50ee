using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>
/// Reads the sex and the measure in the keys under one header. It remembers each text, since they repeat down a file.
/// </summary>
internal sealed class KeyReader(ColumnRoles roles, SheetProfile profile, ReadOptions options)
{
    // Keeps memory flat. A text that comes after so many others is read again each time.
    private const int MostTexts = 1000;

    private readonly Dictionary<string, Sex?> sexes = [];
    private readonly Dictionary<string, Heading> headings = [];

    /// <summary>By the user's code, a word, a letter, or "Total" for both.</summary>
    /// <param name="column">The column's distinct texts.</param>
    public static Sex? SexOf(string text, IReadOnlyList<string> column, ReadOptions options)
    {
        if (options.SexCodes.TryGetValue(text, out var coded))
            return coded;

        var heading = Heading.Parse(text);
        Sex? total = heading.IsTotal ? Sex.Both : null;
        return heading.Sex ?? SexLetters.Read(text, column) ?? total;
    }

    public Run RunOf(Block block, string[] keys, List<AgeRow> rows) =>
        new(block, keys, rows)
        {
            KeyedSex = SexIn(keys),
            KeyedMeasure = MeasureIn(keys),
            SexLabel = SexLabelIn(keys),
        };

    public Sex? SexIn(string[] keys)
    {
        if (roles.SexKey is not { } place)
            return null;

        var text = keys[place];
        if (sexes.TryGetValue(text, out var sex))
            return sex;

        var column = profile[roles.Keys[place].Index];
        sex = roles.FlaggedSex is { } flagged ? SexOfFlag(text, flagged) : SexOf(text, column.Texts, options);
        if (sexes.Count < MostTexts)
            sexes[text] = sex;

        return sex;
    }

    public Heading? MeasureIn(string[] keys) => HeadingAt(roles.MeasureKey, keys);

    public Heading? SexLabelIn(string[] keys) => HeadingAt(roles.SexLabelKey ?? roles.MeasureKey, keys);

    private Sex? SexOfFlag(string text, Sex flagged)
    {
        if (options.SexCodes.TryGetValue(text, out var coded))
            return coded;

        return SexColumns.ReadFlag(text) switch
        {
            true => flagged,
            false => flagged == Sex.Male ? Sex.Female : Sex.Male,
            null => null,
        };
    }

    private Heading? HeadingAt(int? key, string[] keys)
    {
        if (key is not { } place)
            return null;

        var text = keys[place];
        if (headings.TryGetValue(text, out var heading))
            return heading;

        heading = Heading.Parse(text);
        if (headings.Count < MostTexts)
            headings[text] = heading;

        return heading;
    }
}

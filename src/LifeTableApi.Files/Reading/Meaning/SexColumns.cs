using System.Collections.Frozen;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>Finds the column that gives each row's sex: in words, letters, codes, or as yes and no.</summary>
/// <param name="columns">All those under one header.</param>
internal sealed class SexColumns(HeadedColumn[] columns, SheetProfile profile, ReadOptions options)
{
    // Male, female, both, unknown and not stated.
    private const int MostSexes = 5;

    private static readonly FrozenSet<string> Yes = Lexicon.Words(WordList.Yes);
    private static readonly FrozenSet<string> No = Lexicon.Words(WordList.No);

    /// <summary>Null if the text is neither yes nor no.</summary>
    public static bool? ReadFlag(string text)
    {
        var folded = Folding.Fold(text);
        if (Yes.Contains(folded))
            return true;

        return No.Contains(folded) ? false : null;
    }

    /// <summary>A download may give the sex twice, as a code and as a word.</summary>
    public HeadedColumn? Best(IEnumerable<HeadedColumn> keys) => keys.Where(HoldsSexes).MaxBy(SexesUnderstood);

    public bool HoldsSexes(HeadedColumn column)
    {
        if (IsHeadedSex(column) || IsFlag(column) || AreSexWords(TextsOf(column)))
            return true;

        // Letters may be those of towns or groups.
        return AreSexLetters(TextsOf(column)) && !Array.Exists(columns, IsHeadedSex);
    }

    /// <summary>A column headed "male" that holds 0 and 1. Beside values by sex, it is a few counts.</summary>
    public bool IsFlag(HeadedColumn column) =>
        LooksLikeFlag(column) && columns.All(other => other.Sex is null || LooksLikeFlag(other));

    /// <summary>Whether each text gives a sex with a period or a measure, as "1949/51 F" does.</summary>
    public bool HoldsLabels(HeadedColumn column)
    {
        var labels = TextsOf(column).Select(Heading.Parse);
        if (TextsOf(column).Count == 0 || !labels.All(label => label.Sex is not null || label.SexLetter is not null))
            return false;

        // One sex throughout may be a word in the name of a place.
        return labels.All(label => label.Year is not null || label.NamesMeasure)
            || labels.DistinctBy(label => label.Sex).Count() > 1;
    }

    private static bool IsHeadedSex(HeadedColumn column) => column.LowestHeading is { IsSexHeading: true };

    private static bool AreSexWords(IReadOnlyList<string> texts) =>
        texts.Count is > 0 and <= MostSexes && texts.Count(IsOnlySex) * 2 >= texts.Count;

    private static bool IsOnlySex(string text) =>
        Heading.Parse(text) is { Sex: not null, Year: null, IsOnlySexOrYear: true };

    private static bool AreSexLetters(IReadOnlyList<string> texts) =>
        texts.Count is 2 or 3
        && texts.All(text => SexLetters.Read(text, texts) is not null)
        && texts.Any(text => SexLetters.Read(text, texts) != Sex.Both);

    private IReadOnlyList<string> TextsOf(HeadedColumn column) => profile[column.Index].Texts;

    private bool LooksLikeFlag(HeadedColumn column) =>
        column is { Sex: Sex.Male or Sex.Female, MeasureHeading: null, Assigned: null }
        && profile[column.Index].CouldBeKey
        && TextsOf(column).All(text => ReadFlag(text) is not null);

    private int SexesUnderstood(HeadedColumn column)
    {
        var texts = TextsOf(column);
        return IsFlag(column) ? texts.Count : texts.Count(text => KeyReader.SexOf(text, texts, options) is not null);
    }
}

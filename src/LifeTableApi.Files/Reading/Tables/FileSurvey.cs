using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>What can be known only by reading a file through. No table is given out before it is.</summary>
internal sealed record FileSurvey
{
    /// <summary>Null if no sheet has ages with numbers beside them.</summary>
    public required Block? FirstBlock { get; init; }

    /// <summary>Those with a table of the wanted measure.</summary>
    public required IReadOnlyCollection<string?> SheetsWithTables { get; init; }

    /// <summary>The names in the options that no column has.</summary>
    public required IReadOnlyCollection<string> UnmatchedNames { get; init; }

    /// <summary>Whether any table says that it holds the wanted measure.</summary>
    public required bool NamesMeasure { get; init; }

    public required IReadOnlyCollection<Sex> StatedSexes { get; init; }

    /// <summary>The letters that stand for the sex of some table, as in "1949/51 F".</summary>
    public required IReadOnlyCollection<string> SexLetters { get; init; }

    /// <summary>The columns that were chosen with the help of their numbers, for the second reading to use.</summary>
    public required IReadOnlyDictionary<HeaderId, ColumnChoice> Choices { get; init; }

    /// <summary>Whether any table is labelled only "Total", which stands for both sexes.</summary>
    public required bool HasTotal { get; init; }

    /// <summary>The first table that has neither a sex nor that label.</summary>
    public required Candidate? FirstSexless { get; init; }

    /// <summary>Those that tell tables apart, in the order first met.</summary>
    public required IReadOnlyList<KeySurvey> Keys { get; init; }

    /// <summary>Whether any table is in more than one piece.</summary>
    public required bool IsScattered { get; init; }
}

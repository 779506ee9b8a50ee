using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>What each column under one header is for.</summary>
internal sealed record ColumnRoles
{
    /// <summary>The header as one text, by which its repetition is known.</summary>
    public required string HeaderText { get; init; }

    /// <summary>Every column, from A, whether or not it has a role.</summary>
    public required IReadOnlyList<HeadedColumn> All { get; init; }

    public required HeadedColumn Age { get; init; }

    public required IReadOnlyList<HeadedColumn> Values { get; init; }

    /// <summary>The columns that tell tables apart, with those of sex and measure among them.</summary>
    public required KeyColumn[] Keys { get; init; }

    /// <summary>The place among the keys of the one that gives each row's sex.</summary>
    public int? SexKey { get; init; }

    /// <summary>Where that key says yes or no, the sex that its heading asks about.</summary>
    public Sex? FlaggedSex { get; init; }

    /// <summary>The place of a key whose texts give the sex with something else, as "1949/51 F" does.</summary>
    public int? SexLabelKey { get; init; }

    /// <summary>What keys of one text say that a plain "Value" column holds. They count as titles do.</summary>
    public IReadOnlyList<Heading> ValueLabels { get; init; } = [];

    /// <summary>
    /// The place among the keys of the one that says what each row's values are, as in a long download.
    /// </summary>
    public int? MeasureKey { get; init; }

    /// <summary>The age columns of tables set side by side, which must agree with the first.</summary>
    public IReadOnlyList<int> RepeatedAges { get; init; } = [];

    public static string TextOf(IReadOnlyList<Row> header) =>
        string.Join('\n', header.Select(row => string.Join('\t', row.Cells.Select(cell => cell.Text))));
}

/// <param name="Name">Unique among the keys.</param>
/// <param name="FillsDown">An empty cell in it repeats the key above.</param>
internal sealed record KeyColumn(int Index, string Name, bool FillsDown);

using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Writing;

/// <summary>One table's worth of a CSV file or workbook.</summary>
/// <param name="Sex">Null for a failed table whose sex is unknown.</param>
/// <param name="Columns">By the names of the JSON result, all of one length. NaN is an empty cell.</param>
public sealed record ReportItem(
    IReadOnlyList<KeyValuePair<string, string>> Key,
    Sex? Sex,
    IReadOnlyDictionary<string, double[]> Columns
)
{
    /// <summary>Read only by the workbook, so it is worked out only then.</summary>
    public Func<IEnumerable<KeyValuePair<string, string>>> Method { get; init; } = () => [];

    public IReadOnlyList<ReportNote> Warnings { get; init; } = [];

    /// <summary>By the name of the figure that each judges. They stand on the first row.</summary>
    public IReadOnlyDictionary<string, Enum?>? Verdicts { get; init; }

    /// <summary>Worked out only for a workbook.</summary>
    public Func<IEnumerable<Annex>> Annexes { get; init; } = () => [];

    public ReportNote? Error { get; init; }

    public int RowCount => Columns.Values.FirstOrDefault()?.Length ?? 0;

    public string KeyValue(string name)
    {
        for (var i = 0; i < Key.Count; i++)
        {
            if (Key[i].Key == name)
                return Key[i].Value;
        }
        return "";
    }
}

public sealed record ReportNote(string Code, int? Age, string Message);

/// <summary>The columns that every item is written under.</summary>
public sealed record ReportLayout(IReadOnlyList<string> KeyNames, IReadOnlyList<string> Columns, Language Language)
{
    /// <summary>
    /// Those of the columns that CSV writes after its notes, so that no released column changes its place.
    /// </summary>
    public IReadOnlyList<string> LateColumns { get; init; } = [];

    /// <summary>Those of the columns that have a verdict, which is written in words after all the figures.</summary>
    public IReadOnlyList<string> JudgedColumns { get; init; } = [];

    /// <summary>Whether a workbook ends with a sheet of each table's life expectancy and its bounds.</summary>
    public bool HasExpectancySheet { get; init; }
}

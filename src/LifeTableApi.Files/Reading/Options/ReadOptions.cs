using System.Text;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Options;

/// <summary>
/// What the user says about a file, to settle what it leaves open. Columns are named by heading or by letter.
/// </summary>
public sealed record ReadOptions
{
    public string? Sheet { get; init; }

    public char? DecimalMark { get; init; }

    /// <summary>A space stands for any run of blanks.</summary>
    public char? Separator { get; init; }

    public Encoding? Encoding { get; init; }

    public CellRange? Range { get; init; }

    public int? HeaderRows { get; init; }

    public AgeDirection? Ages { get; init; }

    public RowsAre? Rows { get; init; }

    /// <summary>Where rows are deaths, the column that says how many each stands for.</summary>
    public string? WeightColumn { get; init; }

    public IReadOnlyList<RowFilter> Filters { get; init; } = [];

    public IReadOnlyList<LabelMeaning> Labels { get; init; } = [];

    public string? AgeColumn { get; init; }

    public IReadOnlyList<string>? KeyColumns { get; init; }

    public IReadOnlyDictionary<Measure, string[]> Columns { get; init; } = new Dictionary<Measure, string[]>();

    public IReadOnlyDictionary<Answer, string[]> AnswerColumns { get; init; } = new Dictionary<Answer, string[]>();

    /// <summary>The sex of tables that state none. Tables that state another are left out.</summary>
    public Sex? Sex { get; init; }

    public IReadOnlyDictionary<string, Sex> SexCodes { get; init; } = new Dictionary<string, Sex>();

    /// <summary>Every absent row and missing value among deaths means none, whatever the counts beside it.</summary>
    public bool MissingDeathsAreZero { get; init; }

    /// <summary>The unit of a series' rates, over any in the file.</summary>
    public double? Per { get; init; }

    /// <summary>The years of a series that are wanted.</summary>
    public YearSpan? YearSpan { get; init; }

    /// <summary>The name that users know a measure by, as in <c>column.nLx</c>.</summary>
    public static string NameOf(Measure measure) =>
        measure switch
        {
            Measure.PersonYears => "nLx",
            Measure.Width => "n",
            Measure.NetMigration => "netMigration",
            _ => Words.Of(measure),
        };

    /// <summary>The same for an answer, as in <c>column.born</c>.</summary>
    public static string NameOf(Answer answer) => answer == Answer.MeanAge ? "meanAge" : Words.Of(answer);
}

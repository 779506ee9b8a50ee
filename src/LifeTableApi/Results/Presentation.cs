using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Results;

/// <summary>How a route's results go onto a sheet, and which charts they have.</summary>
internal sealed record Presentation
{
    /// <summary>The one column of a summary.</summary>
    public const string E0Column = "e0";

    /// <summary>For a result that is one life table.</summary>
    public static Presentation Table { get; } =
        new() { Columns = ["age", "n", "mx", "ax", "qx", "lx", "dx", "nLx", "Tx", "ex", "Sx"] };

    public static Presentation TableWithInterval { get; } =
        new() { Columns = ["age", "n", "mx", "ax", "qx", "lx", "dx", "nLx", "Tx", "ex", "exLower", "exUpper", "Sx"] };

    /// <summary>The columns of a sheet, by the names that the result reports them under.</summary>
    public required IReadOnlyList<string> Columns { get; init; }

    /// <summary>What tells apart the tables of one result on a sheet, besides sex.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    /// <summary>The charts that it has besides those of any table, the default first.</summary>
    public IReadOnlyList<ChartKind> OwnCharts { get; init; } = [];

    /// <summary>Whether a chart by age shows one sex of two, which the client chooses.</summary>
    public bool TakesChartSex { get; init; }

    public bool HasLifeExpectancy => Columns.Contains("ex") || Columns.Contains(E0Column);

    /// <summary>With the keys of a batch before the result's own.</summary>
    public Presentation KeyedBy(IEnumerable<string> batchKeys) => this with { Keys = [.. batchKeys.Union(Keys)] };

    public ReportLayout Layout(bool summaryOnly, Language language) =>
        new(Keys, summaryOnly ? [E0Column] : Columns, language);
}

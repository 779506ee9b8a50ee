using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Problems;
using LifeTableApi.Results;

namespace LifeTableApi.Features.SmallAreas;

/// <summary>One area's table, or why it has none.</summary>
/// <param name="Name">The area's name.</param>
/// <param name="Group">Its group, if it was given one.</param>
/// <param name="Period">Its period, if it was given one.</param>
/// <param name="Sex">The population described.</param>
internal sealed record AreaAnswer(string Name, string? Group, string? Period, Sex Sex)
{
    /// <summary>Its table, unless it was set aside.</summary>
    public LifeTableResult? Result { get; init; }

    /// <summary>Why it was set aside.</summary>
    public AreaRefusal? Error { get; init; }
}

/// <summary>Why an area has no table.</summary>
/// <param name="Code">A stable name for the reason, the same in every language.</param>
/// <param name="Detail">What is wrong, and the way out.</param>
internal sealed record AreaRefusal(string Code, string Detail);

/// <summary>The tables of a region's areas.</summary>
/// <param name="Areas">In the order of the request.</param>
internal sealed record SmallAreasResult(AreaAnswer[] Areas, MethodReport Method, WarningBody[] Warnings)
    : ResultBody(Method, Warnings)
{
    private const string AreaKey = "area";
    private const string GroupKey = "group";
    private const string PeriodKey = "period";

    // A chart by age has a pen for each of these.
    private const int MostCurves = 4;

    public static Presentation Presented { get; } =
        Presentation.TableWithInterval with
        {
            Keys = [AreaKey, GroupKey, PeriodKey],
            OwnCharts = [ChartKind.E0],
            HasExpectancySheet = true,
        };

    public override IEnumerable<ReportItem> Report(ResultView view) => Areas.SelectMany(area => ReportOf(area, view));

    /// <summary>A chart by age shows the first few tables.</summary>
    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options)
    {
        var tables = Areas
            .Where(area => area.Result is not null && area.Sex == (sex ?? area.Sex))
            .Select(area => area.Result!.Labelled(area.Name))
            .ToList();
        if (tables.Count == 0)
            throw ProblemException.Invalid("chart", new SmallAreaMessages.NothingToChart());

        return kind is null or ChartKind.E0
            ? RankingChart.Draw(tables, options)
            : ChartOfTables(kind, [.. tables.Take(MostCurves)], options, Presented.OwnCharts);
    }

    private static IEnumerable<ReportItem> ReportOf(AreaAnswer area, ResultView view)
    {
        KeyValuePair<string, string>[] key =
        [
            new(AreaKey, area.Name),
            new(GroupKey, area.Group ?? ""),
            new(PeriodKey, area.Period ?? ""),
        ];
        if (area.Result is { } table)
            return table.Report(view).Select(item => item with { Key = key });

        Dictionary<string, double[]> noColumns = [];
        return
        [
            new ReportItem(key, area.Sex, noColumns) { Error = new(area.Error!.Code, Age: null, area.Error.Detail) },
        ];
    }
}

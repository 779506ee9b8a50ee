using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Completeness;

/// <summary>How completely deaths are registered, by each method, and the table corrected for it.</summary>
internal sealed record CompletenessResult : ResultBody
{
    private readonly DeathRegistration found;

    public CompletenessResult(
        DeathRegistration found,
        LifeTableResult adjusted,
        WarningBody[] warnings,
        Audience audience
    )
        : base(adjusted.Method, warnings)
    {
        this.found = found;
        Adjusted = adjusted;
        Estimates = [.. found.Estimates.Select(estimate => EstimateBody.Of(estimate, audience))];
    }

    public static Presentation Presentation { get; } =
        Presentation.Table with
        {
            OwnCharts = CompletenessCharts.Kinds,
            SummaryLead = CompletenessSheets.EstimateNames,
        };

    /// <summary>The population described.</summary>
    public Sex Sex => Adjusted.Sex;

    /// <summary>
    /// Registered deaths over true deaths from age 5, by the chosen method. It is relative to the coverage of the
    /// censuses, and so may exceed 1.
    /// </summary>
    public double Completeness => found.Completeness;

    /// <summary>With two censuses: how their coverage differs, by generalized growth balance.</summary>
    public CoverageChangeBody? Coverage =>
        found.Coverage is { } coverage ? new(coverage.Ratio, coverage.Change, coverage.AgainstBetterCensus) : null;

    /// <summary>ggb, seg and ggb-seg; or with one census, brass and preston-coale.</summary>
    public EstimateBody[] Estimates { get; }

    /// <summary>The corrected life table.</summary>
    public LifeTableResult Adjusted { get; }

    internal override IReadOnlyList<string> SummaryNames =>
        [.. CompletenessSheets.EstimateNames, .. SummaryColumns.Names];

    public override IEnumerable<ReportItem> Report(ResultView view)
    {
        var table = Adjusted.Report(view).Single();
        var item = view.Columns switch
        {
            null => table with { Annexes = () => Annexes(table, view) },
            ColumnChoice.Summary => table with { Columns = WithEstimates(table.Columns) },
            _ => table,
        };
        return WithOwnWarnings([item]);
    }

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options)
    {
        var chart = kind ?? CompletenessCharts.Kinds[0];
        if (CompletenessCharts.Kinds.Contains(chart))
            return CompletenessCharts.Draw(chart, found, Labels.Of(Sex, options.Language), options);

        return ChartOfTables(chart, [Adjusted.LabelledBySex(options.Language)], options, CompletenessCharts.Kinds);
    }

    private Annex[] Annexes(ReportItem table, ResultView view)
    {
        var summary = table.Summarising(Adjusted.Source, view.Audience);
        return [CompletenessSheets.Summary(found, summary.Columns), CompletenessSheets.Points(found)];
    }

    /// <summary>The methods that these censuses don't allow are left empty.</summary>
    private Dictionary<string, double[]> WithEstimates(IReadOnlyDictionary<string, double[]> summary)
    {
        var columns = summary.Concat(CompletenessSheets.Estimates(found)).ToDictionary();
        foreach (var name in CompletenessSheets.EstimateNames)
            columns.TryAdd(name, [double.NaN]);

        return columns;
    }
}

/// <summary>The two censuses' coverage, one against the other. Unrecorded migration counts as coverage.</summary>
/// <param name="Ratio">The first's coverage over the second's.</param>
/// <param name="Change">0.03 if the second is 3% more complete than the first.</param>
/// <param name="AgainstBetterCensus">
/// ggb's completeness against the more complete census. Don't correct rates with it.
/// </param>
internal sealed record CoverageChangeBody(double Ratio, double Change, double AgainstBetterCensus);

using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Indirect;

/// <summary>The mortality of mothers, or of fathers, in the years before a census or a survey.</summary>
internal sealed record OrphanhoodResult : EstimatesResult
{
    private readonly OrphanhoodEstimates estimates;
    private readonly ModelFamily family;

    public OrphanhoodResult(Parent parent, OrphanhoodEstimates estimates, IndirectShare method, WarningBody[] warnings)
        : base(method, warnings)
    {
        this.estimates = estimates;
        family = method.Family;
        Parent = parent;
        Estimates = new OrphanhoodEstimatesBody(estimates.Groups);
    }

    public static Presentation Presentation { get; } =
        new()
        {
            Columns = ["respondentAge", "alive", "fromAge", "toAge", "survival", "referenceDate", "adultQ"],
            OwnSummary = ["adultQ", "referenceDate"],
            OwnCharts = [ChartKind.AdultQ],
        };

    /// <summary>Whose mortality this is.</summary>
    public Parent Parent { get; }

    /// <summary>The parent's sex.</summary>
    public Sex Sex => Parent.SexOf();

    /// <summary>
    /// The recommended probability of dying between 15 and 60 (45q15): the mean over respondents aged 15–29. Give it
    /// as adultQ to from-model, alone or with q5.
    /// </summary>
    public double AdultQ => estimates.AdultQ;

    /// <summary>The decimal year to which it refers, some ten years before the census.</summary>
    public double Date => estimates.Date;

    /// <summary>What each group of respondents gives.</summary>
    public OrphanhoodEstimatesBody Estimates { get; }

    protected override Presentation OwnPresentation => Presentation;

    public override IEnumerable<ReportItem> Report(ResultView view) =>
        [Annotated(new ReportItem(Key: [], Sex, view.HasOneRowPerTable ? SummaryFigures() : Rows()))];

    protected override byte[] OwnChart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        EstimateChart.OfParents(estimates, family, Sex, options);

    private Dictionary<string, double[]> SummaryFigures() =>
        new() { ["adultQ"] = [AdultQ], ["referenceDate"] = [Date] };

    private Dictionary<string, double[]> Rows() =>
        new()
        {
            ["respondentAge"] = Cells(Estimates.Age),
            ["alive"] = Estimates.Alive,
            ["fromAge"] = Cells(Estimates.FromAge),
            ["toAge"] = Cells(Estimates.ToAge),
            ["survival"] = Cells(Estimates.Survival),
            ["referenceDate"] = Cells(Estimates.Date),
            ["adultQ"] = Cells(Estimates.AdultQ),
        };
}

/// <summary>
/// Columns by the respondents' age. A figure that a group can't give is null, and a warning says why.
/// </summary>
internal sealed class OrphanhoodEstimatesBody(IReadOnlyList<OrphanhoodEstimate> groups)
{
    /// <summary>The lower bound of each group of respondents.</summary>
    public int[] Age => [.. groups.Select(group => group.RespondentAge)];

    /// <summary>The share whose parent is alive.</summary>
    public double[] Alive => [.. groups.Select(group => group.Alive)];

    /// <summary>The parents' age from which survival is measured: 25 for mothers, and 35 for fathers.</summary>
    public int[] FromAge => [.. groups.Select(group => group.FromAge)];

    /// <summary>The age to which it is measured.</summary>
    public int[] ToAge => [.. groups.Select(group => group.ToAge)];

    /// <summary>The probability of surviving from fromAge to toAge.</summary>
    [MayHoldNull]
    public double?[] Survival => [.. groups.Select(group => group.Survival)];

    /// <summary>The decimal year to which it refers.</summary>
    [MayHoldNull]
    public double?[] Date => [.. groups.Select(group => group.Date)];

    /// <summary>The level of mortality, in Brass's logits, against the family's table whose e0 is 60.</summary>
    [MayHoldNull]
    public double?[] Alpha => [.. groups.Select(group => group.Alpha)];

    /// <summary>The matching probability of dying between 15 and 60.</summary>
    [MayHoldNull]
    public double?[] AdultQ => [.. groups.Select(group => group.AdultQ)];
}

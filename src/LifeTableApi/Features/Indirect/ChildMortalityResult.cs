using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Indirect;

/// <summary>Child mortality in the years before a census or a survey.</summary>
internal sealed record ChildMortalityResult : EstimatesResult
{
    private readonly ChildEstimates[] byFamily;

    /// <param name="byFamily">The chosen family first.</param>
    public ChildMortalityResult(
        Sex sex,
        ChildrenEverBorn answers,
        ChildEstimates[] byFamily,
        MethodReport method,
        WarningBody[] warnings
    )
        : base(method, warnings)
    {
        this.byFamily = byFamily;
        Sex = sex;
        Families = Array.ConvertAll(byFamily, family => ChildFamilyBody.Of(family, answers));
    }

    public static Presentation Presentation { get; } =
        new()
        {
            Keys = ["family"],
            Columns = ["motherAge", "parity", "proportionDead", "childAge", "q", "referenceDate", "q0", "q5"],
            OwnSummary = ["q5", "q0", "referenceDate"],
            OwnCharts = [ChartKind.Q5],
        };

    /// <summary>The sex of the children.</summary>
    public Sex Sex { get; }

    /// <summary>
    /// The recommended probability of dying before age 5: the mean over mothers aged 25–34, in the chosen family.
    /// Give it as q5 to completeness, from-censuses or from-model.
    /// </summary>
    public double Q5 => Families[0].Q5!.Value;

    /// <summary>
    /// The same for the first year of life. It depends heavily on the family. Null beyond its levels.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Q0 => Families[0].Q0;

    /// <summary>The decimal year to which those two refer, some five years before the census.</summary>
    public double Date => Families[0].Date!.Value;

    /// <summary>What each group of mothers gives, in the chosen family.</summary>
    public ChildEstimatesBody Estimates => Families[0].Estimates;

    /// <summary>All nine families, the chosen one first.</summary>
    public ChildFamilyBody[] Families { get; }

    protected override Presentation OwnPresentation => Presentation;

    public override IEnumerable<ReportItem> Report(ResultView view)
    {
        if (!view.HasOneRowPerTable)
            return [Annotated(Rows(Families[0])), .. Families.Skip(1).Select(Rows)];

        Dictionary<string, double[]> summary = new()
        {
            ["q5"] = [Q5],
            ["q0"] = Cells(Q0),
            ["referenceDate"] = [Date],
        };
        return [Annotated(Item(Families[0], summary))];
    }

    protected override byte[] OwnChart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        EstimateChart.OfChildren(byFamily[0], byFamily, Sex, options);

    private ReportItem Rows(ChildFamilyBody family)
    {
        var estimates = family.Estimates;
        Dictionary<string, double[]> columns = new()
        {
            ["motherAge"] = Cells(estimates.Age),
            ["parity"] = estimates.Parity,
            ["proportionDead"] = estimates.ProportionDead,
            ["childAge"] = Cells(estimates.ChildAge),
            ["q"] = Cells(estimates.Q),
            ["referenceDate"] = Cells(estimates.Date),
            ["q0"] = Cells(estimates.Q0),
            ["q5"] = Cells(estimates.Q5),
        };
        return Item(family, columns);
    }

    private ReportItem Item(ChildFamilyBody family, Dictionary<string, double[]> columns) =>
        new([new("family", Words.Of(family.Family))], Sex, columns)
        {
            Method = ((IndirectShare)Method with { Family = family.Family }).Flatten,
        };
}

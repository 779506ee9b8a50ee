using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Features.AgeReporting;

/// <summary>How well a population's ages were reported.</summary>
internal sealed record AgeReportingResult : EstimatesResult
{
    private static readonly string[] Indices =
    [
        "whipple",
        "myers",
        "myersPas",
        "bachi",
        "ageScore",
        "sexScore",
        "ageSexIndex",
    ];

    private readonly AgeSexIndex? ageSex;

    public AgeReportingResult(
        PopulationBody[] populations,
        AgeSexIndex? ageSex,
        MethodReport method,
        WarningBody[] warnings
    )
        : base(method, warnings)
    {
        this.ageSex = ageSex;
        Populations = populations;
    }

    public static Presentation Presentation { get; } =
        new()
        {
            Columns = ["age", "reported", "ageRatio", "sexRatio", .. Words.All(typeof(AgeSmoother)), .. Indices],
            OwnSummary = Indices,
            JudgedColumns = ["whipple", "myers", "bachi", "ageSexIndex"],
            OwnCharts = AgeReportingCharts.Kinds,
            TakesChartSex = true,
            DefaultChartSex = Sex.Both,
        };

    /// <summary>The population given. For male and female: both sexes together, then males, then females.</summary>
    public PopulationBody[] Populations { get; }

    /// <summary>The UN's age-sex accuracy index, which needs male and female.</summary>
    public AgeSexBody? AgeSex => ageSex is null ? null : AgeSexBody.Of(ageSex);

    protected override Presentation OwnPresentation => Presentation;

    public override IEnumerable<ReportItem> Report(ResultView view) =>
        Populations.Select(population =>
        {
            var columns = view.HasOneRowPerTable ? IndicesOf(population) : ByAge(population);
            return Annotated(new ReportItem(Key: [], population.Sex, columns) { Verdicts = VerdictsOf(population) });
        });

    protected override byte[] OwnChart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        new AgeReportingCharts(Populations, ageSex, options).Draw(kind, sex);

    /// <summary>A column of so many rows, with these figures from one of them on.</summary>
    private static double[] Padded(IReadOnlyList<double>? figures, int rows, int firstRow = 0)
    {
        double[] column = [.. Enumerable.Repeat(double.NaN, rows)];
        figures?.ToArray().CopyTo(column, firstRow);
        return column;
    }

    /// <summary>It stands on the rows of both sexes together.</summary>
    private AgeSexIndex? AgeSexOf(PopulationBody population) => population.Sex == Sex.Both ? ageSex : null;

    private Dictionary<string, double[]> IndicesOf(PopulationBody population) =>
        new()
        {
            ["whipple"] = Cells(population.Accuracy.Whipple?.Index),
            ["myers"] = Cells(population.Accuracy.Myers?.Index),
            ["myersPas"] = Cells(population.Accuracy.MyersPas),
            ["bachi"] = Cells(population.Accuracy.Bachi?.Index),
            ["ageScore"] = Cells(population.Accuracy.AgeRatios?.Score),
            ["sexScore"] = Cells(AgeSexOf(population)?.SexScore),
            ["ageSexIndex"] = Cells(AgeSexOf(population)?.Index),
        };

    private Dictionary<string, Enum?> VerdictsOf(PopulationBody population) =>
        new()
        {
            ["whipple"] = population.Accuracy.Whipple?.Verdict,
            ["myers"] = population.Accuracy.Myers?.Verdict,
            ["bachi"] = population.Accuracy.Bachi?.Verdict,
            ["ageSexIndex"] = AgeSexOf(population)?.Verdict,
        };

    /// <summary>By five-year group, with the indices on the first row.</summary>
    private Dictionary<string, double[]> ByAge(PopulationBody population)
    {
        var reported = AgeSmoothing.Reported(population.Counts);
        if (reported.Length == 0)
            return IndicesOf(population);

        // A sheet labels its last row as open, so that row is there even if nobody is in it.
        var rows = population.Counts.FiveYearGroups().Length + 1;
        var columns = IndicesOf(population).ToDictionary(index => index.Key, index => Padded(index.Value, rows));
        columns["age"] = Cells(FiveYearAges.From(0, rows));
        columns["reported"] = Padded(reported, rows);
        columns["ageRatio"] = Padded(population.Accuracy.AgeRatios?.Ratios, rows, firstRow: 1);
        columns["sexRatio"] = Padded(AgeSexOf(population)?.SexRatios, rows);
        foreach (var smoothed in population.SmoothedAges)
            columns[Words.Of(smoothed.Smoother)] = Padded(smoothed.People, rows);
        return columns;
    }
}

using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Comparisons;

/// <summary>Which ages explain a difference in life expectancy.</summary>
internal sealed record ComparisonResult : ResultBody
{
    private readonly Decomposition found;
    private readonly ComparedNames names;

    public ComparisonResult(Decomposition found, ComparedNames names, MethodReport method, WarningBody[] warnings)
        : base(method, warnings)
    {
        this.found = found;
        this.names = names;
    }

    public static Presentation Presentation { get; } =
        new() { Columns = ["age", "exFirst", "exSecond", "contribution"], OwnCharts = [ChartKind.Contributions] };

    /// <summary>The population described.</summary>
    public Sex Sex => found.First.Sex;

    /// <summary>The second table's life expectancy minus the first's, at the first age below, in years.</summary>
    public double Difference => found.Difference;

    /// <summary>The lower bounds of the groups that the two tables share.</summary>
    public int[] Age => [.. found.First.Ages.Ages];

    /// <summary>Each group's part of the difference, in years. They add up to it.</summary>
    public double[] Contribution => [.. found.Contributions];

    /// <summary>The first table's life expectancy at each age, in years.</summary>
    public double[] ExFirst => [.. found.First.Ex];

    /// <summary>The second table's life expectancy at each age, in years.</summary>
    public double[] ExSecond => [.. found.Second.Ex];

    public override IEnumerable<ReportItem> Report(ResultView view)
    {
        Dictionary<string, double[]> columns = new()
        {
            ["age"] = [.. Age],
            ["exFirst"] = ExFirst,
            ["exSecond"] = ExSecond,
            ["contribution"] = Contribution,
        };
        return WithOwnWarnings([new ReportItem(Key: [], Sex, columns) { Method = Method.Flatten }]);
    }

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options)
    {
        if (kind is null or ChartKind.Contributions)
            return ComparisonChart.Draw(found, names.First, names.Second, options);

        LabelledTable[] tables = [new(names.First, found.First), new(names.Second, found.Second)];
        return ChartOfTables(kind, tables, options, Presentation.OwnCharts);
    }
}

using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Problems;

namespace LifeTableApi.Results;

/// <summary>An answer that holds no life table, and so has only charts and a summary of its own.</summary>
internal abstract record EstimatesResult(MethodReport Method, WarningBody[] Warnings) : ResultBody(Method, Warnings)
{
    internal sealed override IReadOnlyList<string> SummaryNames => OwnPresentation.OwnSummary!;

    protected abstract Presentation OwnPresentation { get; }

    public sealed override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options)
    {
        if (kind is { } asked && !OwnPresentation.OwnCharts.Contains(asked))
        {
            throw ProblemException.Invalid(
                "chart",
                new ResultMessages.NoSuchChart(asked, [.. OwnPresentation.OwnCharts])
            );
        }

        return OwnChart(kind, sex, options);
    }

    /// <summary>For a sheet, on which a missing figure is NaN.</summary>
    protected static double[] Cells(params IEnumerable<double?> figures) =>
        [.. figures.Select(figure => figure ?? double.NaN)];

    protected static double[] Cells(IEnumerable<int> ages) => [.. ages.Select(age => (double)age)];

    /// <param name="kind">One of its presentation's, or null for the one that suits it best.</param>
    protected abstract byte[] OwnChart(ChartKind? kind, Sex? sex, ChartOptions options);

    /// <summary>With the result's method and warnings.</summary>
    protected ReportItem Annotated(ReportItem item) =>
        item with
        {
            Method = Method.Flatten,
            Warnings = Array.ConvertAll(Warnings, warning => warning.Note()),
        };
}

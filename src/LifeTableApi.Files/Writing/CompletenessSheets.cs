using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;
using static LifeTableApi.Files.Writing.FigureColumn;
using Headings = LifeTableApi.Files.Writing.CompletenessSheetMessages;

namespace LifeTableApi.Files.Writing;

/// <summary>Estimates of completeness and their diagnostic points, as columns.</summary>
public static class CompletenessSheets
{
    private const string Applied = "completeness";
    private const string CoverageChange = "coverageChange";
    private const string PointAge = "pointAge";
    private const string DeathRate = "deathRate";
    private const string Balance = "balance";
    private const string Residual = "residual";

    private const string SignedShare = "+0.0%;-0.0%;0.0%";

    private static readonly OrderedDictionary<CompletenessMethod, string> NamesOfMethods = new()
    {
        [CompletenessMethod.Ggb] = "ggb",
        [CompletenessMethod.Seg] = "seg",
        [CompletenessMethod.GgbSeg] = "ggbSeg",
        [CompletenessMethod.Brass] = "brass",
        [CompletenessMethod.PrestonCoale] = "prestonCoale",
    };

    /// <summary>The columns that <see cref="Estimates"/> may fill.</summary>
    public static IReadOnlyList<string> EstimateNames { get; } = [Applied, .. NamesOfMethods.Values, CoverageChange];

    internal static Message[] SheetNames => [new Headings.SummarySheet(), new Headings.PointsSheet()];

    internal static IEnumerable<FigureColumn> Columns =>
        [
            new(Applied, new Headings.Applied(), ThreeDecimals),
            .. NamesOfMethods.Select(method => new FigureColumn(
                method.Value,
                MethodNames.Of(method.Key),
                ThreeDecimals
            )),
            new(CoverageChange, new Headings.CoverageChange(), SignedShare),
            new(PointAge, new Headings.PointAge(), Whole),
            new(DeathRate, new Headings.Across(), FiveDecimals),
            new(Balance, new Headings.Upward(), FiveDecimals),
            new(Residual, new Headings.Residual(), FiveDecimals),
        ];

    /// <summary>One row, with a column for each method that the censuses allow.</summary>
    public static OrderedDictionary<string, double[]> Estimates(DeathRegistration found)
    {
        OrderedDictionary<string, double[]> columns = new() { [Applied] = [found.Completeness] };
        foreach (var estimate in found.Estimates)
            columns[NamesOfMethods[estimate.Method]] = [estimate.Completeness ?? double.NaN];

        if (found.Coverage is { } coverage)
            columns[CoverageChange] = [coverage.Change];
        return columns;
    }

    /// <param name="ofTable">The corrected table's own summary.</param>
    public static Annex Summary(DeathRegistration found, IReadOnlyDictionary<string, double[]> ofTable) =>
        new(new Headings.SummarySheet(), new(Estimates(found).Concat(ofTable)));

    /// <summary>A row for each age: the growth balance point, and completeness by extinct generations.</summary>
    public static Annex Points(DeathRegistration found)
    {
        var ages = Enumerable.Range(1, found.OpenAge / 5 - 1).Select(group => 5.0 * group);
        OrderedDictionary<string, double[]> columns = new() { [PointAge] = [.. ages] };
        foreach (var estimate in found.Estimates)
        {
            if (estimate.Balance is { } balance)
            {
                columns[DeathRate] = [.. balance.DeathRates];
                columns[Balance] = [.. balance.Balances];
                if (estimate.Line is { } line)
                    columns[Residual] = line.Residuals(balance);
            }

            if (estimate.Generations is { } generations)
                columns[NamesOfMethods[estimate.Method]] = [.. generations.ByAge];
        }
        return new Annex(new Headings.PointsSheet(), columns);
    }
}

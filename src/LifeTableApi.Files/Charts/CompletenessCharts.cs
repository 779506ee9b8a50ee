using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;
using OxyPlot;
using Wording = LifeTableApi.Files.Charts.CompletenessChartMessages;

namespace LifeTableApi.Files.Charts;

/// <summary>The charts by which estimates of completeness are judged. Points that were not used are hollow.</summary>
public static class CompletenessCharts
{
    private const double PerThousand = 1000;

    // The axis spans at least this share of the estimate each way, so that a flat line looks flat.
    private const double LeastSpread = 0.2;

    private static readonly Pen Guide = new(Palette.Ink, LineStyle.Solid) { Thickness = 1.2, HasDots = false };

    /// <summary>The default first.</summary>
    public static IReadOnlyList<ChartKind> Kinds { get; } =
    [ChartKind.GrowthBalance, ChartKind.Residuals, ChartKind.Completeness];

    /// <param name="label">Whose deaths they are.</param>
    public static byte[] Draw(ChartKind kind, DeathRegistration found, string label, ChartOptions options) =>
        kind switch
        {
            ChartKind.GrowthBalance => Balance(found.Estimates[0], label, options),
            ChartKind.Residuals => Residuals(found.Estimates[0], label, options),
            _ => ByAge(found, label, options),
        };

    private static byte[] Balance(MethodEstimate estimate, string label, ChartOptions options)
    {
        var frame = new ChartFrame(
            Title: MethodNames.Of(estimate.Method),
            Subtitle: LineSubtitle(estimate, label),
            XTitle: new Wording.DeathRateAxis(),
            YTitle: estimate.Method == CompletenessMethod.Brass ? new Wording.EntryAxis() : new Wording.BalanceAxis()
        );
        var chart = new Chart(frame, options);
        if (estimate.Balance is not { } balance)
            return chart.ToSvg();

        DataPoint Drawn(double deathRate, double value) => new(PerThousand * deathRate, PerThousand * value);

        if (estimate.Line is { } line)
        {
            double[] ends = [0, balance.DeathRates.Max()];
            chart.AddLine(Guide, new Wording.LineLegend(), ends.Select(rate => Drawn(rate, line.At(rate))));
        }

        DataPoint[] points = [.. balance.DeathRates.Zip(balance.Balances, Drawn)];
        AddUsedAndNot(chart, estimate, balance.Ages, points);
        chart.LabelPoints(points, [.. balance.Ages.Select(age => $"{age}+")]);
        return chart.ToSvg();
    }

    private static byte[] Residuals(MethodEstimate estimate, string label, ChartOptions options)
    {
        var frame = new ChartFrame(
            Title: new Wording.ResidualsTitle(),
            Subtitle: LineSubtitle(estimate, label),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: new Wording.ResidualAxis()
        );
        var chart = new Chart(frame, options);
        if (estimate is not { Balance: { } balance, Line: { } line })
            return chart.ToSvg();

        var residuals = line.Residuals(balance).Select(residual => PerThousand * residual);
        chart.AddLine(Guide, new Wording.LineLegend(), Level(balance.Ages, 0));
        AddUsedAndNot(chart, estimate, balance.Ages, AtAges(balance.Ages, residuals));
        return chart.ToSvg();
    }

    private static byte[] ByAge(DeathRegistration found, string label, ChartOptions options)
    {
        var frame = new ChartFrame(
            Title: new Wording.ByAgeTitle(),
            Subtitle: new Wording.ByAgeSubtitle(label),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: new Wording.CompletenessAxis()
        );
        var chart = new Chart(frame, options);
        chart.YAxis.MinimumRange = 2 * LeastSpread * found.Completeness;

        var drawn = found.Estimates.Where(estimate => estimate.Generations is not null);
        foreach (var (place, estimate) in drawn.Index())
            AddGenerations(chart, estimate, Palette.PenOfLine(place));

        var applied = Level([5, found.OpenAge - 5], found.Completeness);
        chart.AddLine(Guide, new Wording.ChosenLegend(found.Completeness), applied);
        return chart.ToSvg();
    }

    private static void AddGenerations(Chart chart, MethodEstimate estimate, Pen pen)
    {
        var generations = estimate.Generations!;
        var points = AtAges(generations.Ages, generations.ByAge);
        chart.AddLine(pen with { HasDots = false }, MethodNames.Of(estimate.Method), points);
        AddUsedAndNot(chart, estimate, generations.Ages, points, pen.Colour);

        if (generations.Cumulative is { } cumulative)
            chart.AddLine(Palette.PenOfLine(1), new Wording.CumulativeLegend(), AtAges(generations.Ages, cumulative));
    }

    /// <param name="colourOfLine">For points on a line that the legend names already.</param>
    private static void AddUsedAndNot(
        Chart chart,
        MethodEstimate estimate,
        IReadOnlyList<int> ages,
        DataPoint[] points,
        OxyColor? colourOfLine = null
    )
    {
        var range = estimate.Fitted!;
        var used = points.Where((_, point) => range.Holds(ages[point]));
        var unused = points.Where((_, point) => !range.Holds(ages[point]));

        var colour = colourOfLine ?? Palette.Blue;
        var unusedLegend = colourOfLine is null ? new Wording.UnusedLegend() : null;
        var usedLegend = colourOfLine is null ? new Wording.UsedLegend(range.From, range.To) : null;
        chart.AddMarks(new Mark(colour, IsHollow: true), unusedLegend, unused);
        chart.AddMarks(new Mark(colour, IsHollow: false), usedLegend, used);
    }

    private static Message LineSubtitle(MethodEstimate estimate, string label) =>
        estimate is { Completeness: { } completeness, Line: { } line }
            ? new Wording.LineSubtitle(label, completeness, line.Slope, line.Intercept)
            : new Wording.NoLineSubtitle(label);

    private static DataPoint[] AtAges(IReadOnlyList<int> ages, IEnumerable<double> values) =>
        [.. ages.Zip(values, (age, value) => new DataPoint(age, value))];

    private static DataPoint[] Level(IReadOnlyList<int> ages, double value) =>
        [new(ages[0], value), new(ages[^1], value)];
}

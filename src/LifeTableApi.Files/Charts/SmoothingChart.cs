using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using OxyPlot;

namespace LifeTableApi.Files.Charts;

/// <summary>Death rates as they were observed, before any smoothing.</summary>
public sealed record ObservedRates(AgeGrid Ages, IReadOnlyList<double> Rates);

/// <summary>A smoothed table's death rates as a line, through the observed ones as points.</summary>
public static class SmoothingChart
{
    public static byte[] Draw(LabelledTable smoothed, ObservedRates observed, ChartOptions options)
    {
        var frame = new ChartFrame(
            Title: new ChartMessages.SmoothingTitle(),
            Subtitle: Text.Verbatim(smoothed.Label),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: new ChartMessages.MxAxis(),
            IsLogarithmic: true
        );
        var chart = new Chart(frame, options);
        var pen = Palette.PenOfLine(0) with { HasDots = false };
        chart.AddLine(pen, new ChartMessages.SmoothedLegend(), Points(smoothed.Table.Ages, smoothed.Table.Mx));
        chart.AddPoints(
            Palette.Vermilion,
            new ChartMessages.ObservedRatesLegend(),
            Points(observed.Ages, observed.Rates)
        );
        return chart.ToSvg();
    }

    /// <summary>At the middle of each closed group. The open one has no single age.</summary>
    private static IEnumerable<DataPoint> Points(AgeGrid ages, IReadOnlyList<double> rates) =>
        Enumerable.Range(0, ages.Open).Select(group => new DataPoint(ages.Middle(group), rates[group]));
}

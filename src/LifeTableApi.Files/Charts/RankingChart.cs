using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Writing;
using OxyPlot;

namespace LifeTableApi.Files.Charts;

/// <summary>Life expectancy in many areas, from the lowest to the highest, with a line and a band for each sex.</summary>
public static class RankingChart
{
    private const double HalfARank = 0.5;

    /// <param name="tables">One or more.</param>
    public static byte[] Draw(IReadOnlyList<LabelledTable> tables, ChartOptions options)
    {
        var ranked = tables.OrderBy(one => one.Table.Ex[0]).ToList();
        var frame = new ChartFrame(
            Title: new ChartMessages.RankingTitle(),
            Subtitle: new ChartMessages.RankingSubtitle(ranked[0].Label, ranked[^1].Label),
            XTitle: new ChartMessages.RankAxis(),
            YTitle: new ChartMessages.E0Axis(ranked[0].Table.Ages.FirstAge)
        );
        var chart = new Chart(frame, options);
        chart.CountAlongX();

        foreach (var (i, ofSex) in ranked.GroupBy(one => one.Table.Sex).OrderBy(sex => sex.Key).Index())
        {
            var pen = Palette.PenOfLine(i);
            var label = Labels.Of(ofSex.Key, options.Language);
            chart.AddBand(pen.Colour, new ChartMessages.SexIntervalLegend(label), ofSex.SelectMany(Step));
            chart.AddLine(
                pen,
                Text.Verbatim(label),
                ofSex.Select((one, place) => new DataPoint(place + 1, one.Table.Ex[0]))
            );
        }
        return chart.ToSvg();
    }

    /// <summary>An area's interval, as wide as its rank: nothing lies between two areas.</summary>
    private static BandPoint[] Step(LabelledTable area, int place)
    {
        var low = area.Interval?.Lower[0] ?? area.Table.Ex[0];
        var high = area.Interval?.Upper[0] ?? area.Table.Ex[0];
        var rank = place + 1;
        return [new(rank - HalfARank, low, high), new(rank + HalfARank, low, high)];
    }
}

using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;
using OxyPlot;
using Wording = LifeTableApi.Files.Charts.EstimateChartMessages;

namespace LifeTableApi.Files.Charts;

/// <summary>Indirect estimates of mortality against the dates to which they refer, with the recommended one.</summary>
public static class EstimateChart
{
    private const double ThinLine = 1.3;

    private static readonly OxyColor[] Colours =
    [
        Palette.Blue,
        Palette.Vermilion,
        Palette.Green,
        Palette.Purple,
        Palette.Grey,
    ];

    private static readonly Pen Chosen = new(Palette.Ink, LineStyle.Solid) { Thickness = 2.5, DotRadius = 3.5 };

    private static readonly Pen Recommended = new(OxyColors.Transparent, LineStyle.None)
    {
        DotColour = Palette.Vermilion,
        DotRadius = 6,
    };

    /// <param name="families">With the chosen one among them.</param>
    public static byte[] OfChildren(
        ChildEstimates chosen,
        IEnumerable<ChildEstimates> families,
        Sex sex,
        ChartOptions options
    )
    {
        var frame = new ChartFrame(
            Title: new Wording.ChildTitle(),
            Subtitle: new Wording.ChildSubtitle(Labels.Of(sex, options.Language)),
            XTitle: new Wording.DateAxis(),
            YTitle: new Wording.Q5Axis()
        );
        var chart = new Chart(frame, options);
        chart.CountAlongX();

        IEnumerable<DataPoint> Line(ChildEstimates family) => family.Groups.Select(one => Point(one.Date, one.Q5));

        foreach (var other in families.Where(one => one.Family != chosen.Family))
            chart.AddLine(PenOf(other.Family), FamilyNames.Of(other.Family), Line(other));

        chart.AddLine(Chosen, FamilyNames.Of(chosen.Family), Line(chosen));
        AddRecommended(chart, Point(chosen.Date, chosen.Q5));
        return chart.ToSvg();
    }

    public static byte[] OfParents(OrphanhoodEstimates estimates, ModelFamily family, Sex sex, ChartOptions options)
    {
        var frame = new ChartFrame(
            Title: new Wording.OrphanhoodTitle(),
            Subtitle: Text.Verbatim(Labels.Of(sex, options.Language)),
            XTitle: new Wording.DateAxis(),
            YTitle: new Wording.AdultQAxis()
        );
        var chart = new Chart(frame, options);
        chart.CountAlongX();
        chart.AddLine(Chosen, FamilyNames.Of(family), estimates.Groups.Select(one => Point(one.Date, one.AdultQ)));
        AddRecommended(chart, Point(estimates.Date, estimates.AdultQ));
        return chart.ToSvg();
    }

    /// <summary>With an unseen line to each side, or a lone estimate would get an axis of centuries.</summary>
    private static void AddRecommended(Chart chart, DataPoint point)
    {
        const double YearsToEachSide = 2;

        DataPoint[] margins = [new(point.X - YearsToEachSide, point.Y), new(point.X + YearsToEachSide, point.Y)];
        chart.AddLine(Recommended with { HasDots = false }, legend: null, margins);
        chart.AddLine(Recommended, new Wording.RecommendedLegend(), [point]);
    }

    private static DataPoint Point(double? date, double? q) =>
        date is null || q is null ? DataPoint.Undefined : new DataPoint(date.Value, q.Value);

    /// <summary>Coale and Demeny's families are solid, and the UN's dashed.</summary>
    private static Pen PenOf(ModelFamily family)
    {
        var pen = ModelTables.IsCoaleDemeny(family)
            ? new Pen(Colours[(int)family], LineStyle.Solid)
            : new Pen(Colours[family - ModelFamily.UnLatinAmerican], LineStyle.Dash);
        return pen with { Thickness = ThinLine, DotRadius = ThinLine };
    }
}

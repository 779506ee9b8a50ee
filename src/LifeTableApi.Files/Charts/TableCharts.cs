using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;
using OxyPlot;

namespace LifeTableApi.Files.Charts;

public sealed record LabelledTable(string Label, LifeTable Table, ExpectancyInterval? Interval = null);

/// <summary>A column of one or a few tables, by age.</summary>
public static class TableCharts
{
    // The subtitle has room for two tables only if their labels are this short.
    private const int LongestPairedLabel = 16;

    // ax / n, where deaths are spread evenly through the group.
    private const double EvenShareLived = 0.5;

    private static readonly Pen EvenDeathsPen = Palette.PenOfLine(index: 2) with
    {
        Colour = Palette.Grey,
        Thickness = 1.5,
        DotRadius = 0,
    };

    public static IReadOnlyList<ChartKind> Kinds { get; } =
    [ChartKind.Qx, ChartKind.Lx, ChartKind.Dx, ChartKind.Ax, ChartKind.Ex];

    /// <param name="kind">One of <see cref="Kinds"/>.</param>
    public static byte[] Draw(ChartKind kind, IReadOnlyList<LabelledTable> tables, ChartOptions options)
    {
        var curve = ColumnCurve.Of(kind);
        var frame = new ChartFrame(
            Title: curve.Title,
            Subtitle: Subtitle(tables, options.Language),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: curve.AxisTitle,
            IsLogarithmic: kind == ChartKind.Qx
        );
        var chart = new Chart(frame, options);
        if (!frame.IsLogarithmic)
            chart.YAxis.Minimum = 0;

        for (var i = 0; i < tables.Count; i++)
        {
            var (label, table, interval) = tables[i];
            var pen = PenOfTable(i, tables.Count);
            var band = kind == ChartKind.Ex ? interval : null;
            if (band is not null)
                chart.AddBand(pen.Colour, new ChartMessages.IntervalLegend(), BandPoints(table.Ages, band));

            // A line that is alone on its chart is named by the subtitle.
            var isAlone = tables.Count == 1 && band is null;
            var legend = FitInSubtitle(tables) ? label : LabelWithExpectancy(tables[i], options.Language);
            chart.AddLine(pen, isAlone ? null : Text.Verbatim(legend), curve.Points(table));
        }

        if (kind == ChartKind.Ax)
        {
            chart.YAxis.Maximum = 1;
            AddEvenDeathsLine(chart, tables[0].Table.Ages);
        }
        return chart.ToSvg();
    }

    /// <summary>Each table's life expectancy goes there if so, and in the legend if not.</summary>
    private static bool FitInSubtitle(IReadOnlyList<LabelledTable> tables) =>
        tables.Count == 1 || (tables.Count == 2 && tables.All(one => one.Label.Length <= LongestPairedLabel));

    /// <summary>
    /// The tables' sex, unless their labels say it; and their life expectancies, where there is room.
    /// </summary>
    private static Text Subtitle(IReadOnlyList<LabelledTable> tables, Language language)
    {
        var sexes = tables.Select(one => Labels.Of(one.Table.Sex, language)).Except(tables.Select(one => one.Label));
        var named = FitInSubtitle(tables) ? tables : [];
        return ChartFrame.SideBySide([.. sexes, .. named.Select(one => LabelWithExpectancy(one, language))]);
    }

    private static string LabelWithExpectancy(LabelledTable labelled, Language language)
    {
        var years = new ChartNumbers(language).Years(labelled.Table.Ex[0]);
        return new ChartMessages.TableSubtitle(labelled.Label, labelled.Table.Ages.FirstAge, years).In(language);
    }

    /// <summary>Curves often nearly coincide. So that the first still shows, it is bolder and alone has dots.</summary>
    private static Pen PenOfTable(int index, int tableCount)
    {
        var pen = Palette.PenOfLine(index);
        if (tableCount == 1)
            return pen;
        if (index == 0)
            return pen with { Thickness = 3, DotRadius = 3 };
        return pen with { DotRadius = 0 };
    }

    private static IEnumerable<BandPoint> BandPoints(AgeGrid ages, ExpectancyInterval interval) =>
        ages.Ages.Select((age, group) => new BandPoint(age, interval.Lower[group], interval.Upper[group]));

    private static void AddEvenDeathsLine(Chart chart, AgeGrid ages)
    {
        DataPoint[] ends = [new(ages.FirstAge, EvenShareLived), new(ages.OpenAge, EvenShareLived)];
        chart.AddLine(EvenDeathsPen, new ChartMessages.EvenDeathsLegend(), ends);
    }
}

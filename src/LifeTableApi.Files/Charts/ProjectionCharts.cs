using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;
using OxyPlot;

namespace LifeTableApi.Files.Charts;

public sealed record DatedTable(double Date, LifeTable Table, ExpectancyInterval? Interval = null);

/// <summary>One sex's projection. A Lee-Carter forecast has no limit.</summary>
public sealed record ProjectedSeries(DatedTable Initial, IReadOnlyList<DatedTable> Periods, LifeTable? Limit);

public static class ProjectionCharts
{
    // More lines than this only darken the fan.
    private const int MostFanLines = 16;

    public static byte[] E0(IReadOnlyList<ProjectedSeries> series, ChartOptions options)
    {
        var (language, age) = (options.Language, series[0].Initial.Table.Ages.FirstAge);
        var chart = new Chart(
            options,
            Labels.Pick(language, "Projected life expectancy", "Esperanza de vida proyectada"),
            Sexes(series, language),
            Labels.Pick(language, "Year", "Año"),
            $"e{age} ({Labels.Pick(language, "years", "años")})"
        );
        for (var i = 0; i < series.Count; i++)
        {
            var tables = series[i].Periods.Prepend(series[i].Initial).OrderBy(period => period.Date).ToList();
            var sex = Labels.Of(tables[0].Table.Sex, language);
            if (tables.Exists(period => period.Interval is not null))
            {
                chart.AddBand(
                    i,
                    $"{sex}, {Labels.Pick(language, "interval", "intervalo")}",
                    tables.Select(period =>
                        (
                            period.Date,
                            period.Interval?.Lower[0] ?? period.Table.Ex[0],
                            period.Interval?.Upper[0] ?? period.Table.Ex[0]
                        )
                    )
                );
            }
            chart.AddLine(i, sex, tables.Select(period => (period.Date, period.Table.Ex[0])));
        }
        return chart.ToSvg();
    }

    public static byte[] Gap(ProjectedSeries male, ProjectedSeries female, ChartOptions options)
    {
        string Say(string english, string spanish) => Labels.Pick(options.Language, english, spanish);
        var chart = new Chart(
            options,
            Say("Gap in life expectancy", "Brecha en la esperanza de vida"),
            Say("Females minus males", "Mujeres menos hombres"),
            Say("Year", "Año"),
            Say("Gap (years)", "Brecha (años)")
        );
        chart.Y.MinimumRange = 1;
        chart
            .AddLine(
                2,
                null,
                male.Periods.Prepend(male.Initial)
                    .Zip(female.Periods.Prepend(female.Initial), (men, women) =>
                        (men.Date, women.Table.Ex[0] - men.Table.Ex[0])
                    )
                    .Order()
            )
            .LineStyle = LineStyle.Solid;
        return chart.ToSvg();
    }

    /// <summary>The qx of the projected tables, between the initial and limit tables.</summary>
    public static byte[] Fan(ProjectedSeries series, ChartOptions options)
    {
        string Say(string english, string spanish) => Labels.Pick(options.Language, english, spanish);
        var chart = new Chart(
            options,
            Say("Projected probability of dying", "Probabilidad de morir proyectada"),
            Sexes([series], options.Language),
            Say("Age (years)", "Edad (años)"),
            Say("qx (log scale)", "qx (escala logarítmica)"),
            logarithmic: true
        );
        var periods = series.Periods.OrderBy(period => period.Date).ToList();
        var shown = Math.Min(MostFanLines, periods.Count);

        Add(
            series.Initial.Table,
            $"{Say("Initial", "Inicial")}, {chart.Number(series.Initial.Date, "0.#")}",
            Chart.Ink,
            LineStyle.Solid,
            2
        );
        for (var i = 0; i < shown; i++)
        {
            var share = shown > 1 ? (double)i / (shown - 1) : 1;
            var period = periods[(int)Math.Round(share * (periods.Count - 1))];
            Add(
                period.Table,
                i == 0 || i == shown - 1 ? chart.Number(period.Date, "0.#") : null,
                OxyColor.Interpolate(OxyColor.Parse("#9ECAE8"), Chart.Colours[0], share),
                LineStyle.Solid,
                i == shown - 1 ? 2 : 1.2
            );
        }
        if (series.Limit is not null)
            Add(series.Limit, Say("Limit", "Límite"), Chart.Colours[1], LineStyle.Dash, 2);
        return chart.ToSvg();

        void Add(LifeTable table, string? legend, OxyColor colour, LineStyle dash, double thickness)
        {
            var line = chart.AddLine(0, legend, TableCharts.Points(ChartKind.Qx, table));
            (line.Color, line.LineStyle, line.StrokeThickness, line.MarkerType) = (
                colour,
                dash,
                thickness,
                MarkerType.None
            );
        }
    }

    private static string Sexes(IEnumerable<ProjectedSeries> series, Language language) =>
        string.Join(" · ", series.Select(one => Labels.Of(one.Initial.Table.Sex, language)));
}

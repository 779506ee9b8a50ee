using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Charts;

/// <summary>Qx to Ex suit any table. E0, Gap and Fan suit a projection, and Contributions a comparison.</summary>
public enum ChartKind
{
    Qx,
    Lx,
    Dx,
    Ax,
    Ex,
    E0,
    Gap,
    Fan,
    Contributions,
}

public sealed record LabelledTable(string Label, LifeTable Table, ExpectancyInterval? Interval = null);

/// <summary>A column of one or a few tables, by age.</summary>
public static class TableCharts
{
    public static IReadOnlyList<ChartKind> Kinds { get; } =
    [ChartKind.Qx, ChartKind.Lx, ChartKind.Dx, ChartKind.Ax, ChartKind.Ex];

    public static byte[] Draw(ChartKind kind, IReadOnlyList<LabelledTable> tables, ChartOptions options)
    {
        string Say(string english, string spanish) => Labels.Pick(options.Language, english, spanish);
        var (title, unit) = kind switch
        {
            ChartKind.Qx => (
                Say("Probability of dying", "Probabilidad de morir"),
                Say("qx (log scale)", "qx (escala logarítmica)")
            ),
            ChartKind.Lx => (Say("Survivors", "Sobrevivientes"), Say("lx (persons)", "lx (personas)")),
            ChartKind.Dx => (
                Say("Deaths by age", "Defunciones por edad"),
                Say("dx / n (deaths per year of age)", "dx / n (defunciones por año de edad)")
            ),
            ChartKind.Ax => (
                Say("Implied separation factors", "Factores de separación implícitos"),
                Say("ax / n (share of the group lived)", "ax / n (fracción del grupo vivida)")
            ),
            _ => (Say("Life expectancy", "Esperanza de vida"), Say("ex (years)", "ex (años)")),
        };
        var first = tables[0].Table;
        var subtitle = string.Join(
            " · ",
            tables
                .Take(tables.Count == 2 && tables.All(one => one.Label.Length <= 16) ? 2 : 1)
                .Select(one =>
                    $"{one.Label}, e{one.Table.Ages.FirstAge} = {Chart.Number(one.Table.Ex[0], "0.00", options.Language)}"
                )
        );
        var chart = new Chart(
            options,
            title,
            subtitle,
            Say("Age (years)", "Edad (años)"),
            unit,
            logarithmic: kind == ChartKind.Qx
        );
        if (kind != ChartKind.Qx)
            chart.Y.Minimum = 0;
        if (kind == ChartKind.Ax)
            chart.Y.Maximum = 1;

        for (var i = 0; i < tables.Count; i++)
        {
            var (label, table, interval) = tables[i];
            var band = kind == ChartKind.Ex && interval is not null;
            if (band)
            {
                chart.AddBand(
                    i,
                    Say("Interval", "Intervalo"),
                    table.Ages.Ages.Select((age, x) => ((double)age, interval!.Lower[x], interval.Upper[x]))
                );
            }
            var line = chart.AddLine(i, tables.Count > 1 || band ? label : null, Points(kind, table));

            // Where curves nearly coincide, markers on all of them would hide the first.
            if (i > 0)
                line.MarkerSize = 0;
            else if (tables.Count > 1)
                (line.StrokeThickness, line.MarkerSize) = (3, 3);
        }
        if (kind == ChartKind.Ax)
        {
            var even = chart.AddLine(
                2,
                Say("Deaths spread evenly", "Defunciones uniformes"),
                [(first.Ages.FirstAge, 0.5), (first.Ages.OpenAge, 0.5)]
            );
            (even.Color, even.MarkerSize, even.StrokeThickness) = (Chart.Grey, 0, 1.5);
        }
        return chart.ToSvg();
    }

    /// <summary>The open group has no width, so only lx and ex show it.</summary>
    internal static IEnumerable<(double, double)> Points(ChartKind kind, LifeTable table) =>
        Enumerable
            .Range(0, kind is ChartKind.Lx or ChartKind.Ex ? table.Ages.Count : table.Ages.Open)
            .Select(i =>
                (
                    (double)table.Ages[i],
                    kind switch
                    {
                        ChartKind.Qx => table.Qx[i],
                        ChartKind.Lx => table.Lx[i],
                        ChartKind.Dx => table.Dx[i] / table.Ages.Width(i),
                        ChartKind.Ax => table.Ax[i] / table.Ages.Width(i),
                        _ => table.Ex[i],
                    }
                )
            );
}

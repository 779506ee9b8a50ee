using LifeTableApi.Domain.Analysis;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Charts;

public static class ComparisonChart
{
    public static byte[] Draw(Decomposition comparison, ChartOptions options)
    {
        string Say(string english, string spanish) => Labels.Pick(options.Language, english, spanish);
        var ages = comparison.First.Ages;
        var difference = Chart.Number(comparison.Difference, "+0.00;-0.00;0", options.Language);
        var chart = new Chart(
            options,
            Say("Contributions by age", "Contribuciones por edad"),
            Say($"Second table minus first: {difference} years", $"Segunda tabla menos primera: {difference} años"),
            Say("Age (years)", "Edad (años)"),
            Say($"Contribution to e{ages.FirstAge} (years)", $"Contribución a e{ages.FirstAge} (años)")
        );

        // The open group is drawn as wide as the one before it.
        var bars = comparison
            .Contributions.Select(
                (years, i) =>
                    (
                        (double)ages[i],
                        (double)(i < ages.Open ? ages[i + 1] : ages[i] + (i > 0 ? ages.Width(i - 1) : 5)),
                        Years: years
                    )
            )
            .ToList();
        chart.AddBars(0, Say("Favours the second", "A favor de la segunda"), bars.Where(bar => bar.Years >= 0));
        chart.AddBars(1, Say("Favours the first", "A favor de la primera"), bars.Where(bar => bar.Years < 0));
        if (bars.TrueForAll(bar => bar.Years >= 0))
            chart.Y.Minimum = 0;
        return chart.ToSvg();
    }
}

using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// A series cut into spans of five years, back from its last date. The forecast learned from five-year periods, and a
/// single year's chance and weather would pass for a change of pace.
/// </summary>
internal sealed class FiveYearMeans
{
    // Dates five years apart belong to different spans, even if rounding has brought them a little closer.
    private const double Slack = 0.01;

    private readonly int[][] rowsBySpan;

    public FiveYearMeans(IReadOnlyList<double> years)
    {
        int SpansBack(int row) => (int)((years[^1] - years[row] + Slack) / E0Outlook.StepYears);

        rowsBySpan = [.. Enumerable.Range(0, years.Count).GroupBy(SpansBack).Select(span => span.ToArray())];
        Dates = Array.ConvertAll(rowsBySpan, rows => rows.Average(row => years[row]));
    }

    /// <summary>The mean date of each span that has rows, oldest first.</summary>
    public double[] Dates { get; }

    public int YearsInLastSpan => rowsBySpan[^1].Length;

    /// <summary>The last span's date, and those whole steps before it that the series reaches. Oldest first.</summary>
    public IEnumerable<double> DatesRead()
    {
        var stepsReached = (int)((Dates[^1] - Dates[0] + Slack) / E0Outlook.StepYears);
        for (var back = Math.Min(stepsReached, E0Outlook.StepsRead); back >= 0; back--)
            yield return Dates[^1] - back * E0Outlook.StepYears;
    }

    public double[][] Of(IReadOnlyList<IReadOnlyList<double>> rates) =>
        Array.ConvertAll(rowsBySpan, rows => Vectors.Of(rates[0].Count, x => rows.Average(row => rates[row][x])));
}

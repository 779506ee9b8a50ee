using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Writing;
using Wording = LifeTableApi.Files.Charts.AgeChartMessages;

namespace LifeTableApi.Files.Charts;

/// <summary>The preference for certain digits in a population by single age.</summary>
/// <param name="whose">The population's label.</param>
public sealed class HeapingCharts(string whose, ChartOptions options)
{
    private const double HalfABar = 0.45;

    /// <summary>A bar for each single age, with those that end in 0 or 5 picked out.</summary>
    public byte[] Whipple(WhippleIndex whipple, AgeCounts people)
    {
        var frame = new ChartFrame(
            Title: new Wording.SingleAgesTitle(),
            Subtitle: Subtitle(new AgeIndexMessages.Whipple(), whipple.Index, whipple.Verdict),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: new Wording.PeopleAxis()
        );
        var chart = new Chart(frame, options);
        chart.YAxis.Minimum = 0;

        var bars = Enumerable
            .Range(people.FirstAge, people.End - people.FirstAge)
            .Where(age => people.HasSingleAges(age, age))
            .ToLookup(age => age % 5 == 0, age => BarAt(age, people.At(age)));
        chart.AddBars(Palette.Vermilion, new Wording.RoundAgesLegend(), bars[true]);
        chart.AddBars(Palette.Blue, new Wording.OtherAgesLegend(), bars[false]);
        return chart.ToSvg();
    }

    public byte[] Myers(DigitIndex myers) => Digits(new AgeIndexMessages.Myers(), myers);

    public byte[] Bachi(DigitIndex bachi) => Digits(new AgeIndexMessages.Bachi(), bachi);

    private static Bar BarAt(int place, double height) => new(place - HalfABar, place + HalfABar, height);

    /// <summary>Each digit's departure from 10%.</summary>
    private byte[] Digits(Message name, DigitIndex index)
    {
        var frame = new ChartFrame(
            Title: new Wording.DigitsTitle(),
            Subtitle: Subtitle(name, index.Index, index.Verdict),
            XTitle: new Wording.DigitAxis(),
            YTitle: new Wording.DepartureAxis()
        );
        var chart = new Chart(frame, options);
        chart.TickEveryWholeX();

        var bars = index
            .Shares.Select((share, digit) => BarAt(digit, share - DigitPreference.EvenShare))
            .ToLookup(bar => bar.Height >= 0);
        chart.AddBars(Palette.Vermilion, new Wording.PreferredLegend(), bars[true]);
        chart.AddBars(Palette.Blue, new Wording.AvoidedLegend(), bars[false]);
        return chart.ToSvg();
    }

    private Text Subtitle(Message name, double index, HeapingVerdict verdict) =>
        new Wording.IndexSubtitle(
            whose,
            name,
            new ChartNumbers(options.Language).Index(index),
            AgeIndexNames.Of(verdict)
        );
}

using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Problems;

namespace LifeTableApi.Features.AgeReporting;

/// <summary>Draws whichever chart the indices that a result has allow.</summary>
/// <param name="populations">The whole population first.</param>
internal sealed class AgeReportingCharts(PopulationBody[] populations, AgeSexIndex? ageSex, ChartOptions options)
{
    public static IReadOnlyList<ChartKind> Kinds { get; } =
    [ChartKind.Whipple, ChartKind.Myers, ChartKind.Bachi, ChartKind.AgeRatios, ChartKind.SexRatios, ChartKind.Smoothed];

    /// <param name="kind">Null for the first that can be drawn.</param>
    public byte[] Draw(ChartKind? kind, Sex? sex)
    {
        var drawings = Drawings(sex);
        if (drawings.TryGetValue(kind ?? drawings.Keys.First(), out var draw))
            return draw();

        throw ProblemException.Invalid("chart", new AgeReportingMessages.ChartLacksData(kind, [.. drawings.Keys]));
    }

    private OrderedDictionary<ChartKind, Func<byte[]>> Drawings(Sex? sex)
    {
        var population = sex is { } asked ? PopulationOf(asked) : populations[0];
        var accuracy = population.Accuracy;
        var comparesSexes = sex is null && ageSex is not null;
        var heaping = new HeapingCharts(LabelOf(population), options);

        OrderedDictionary<ChartKind, Func<byte[]>> drawings = [];
        if (accuracy.Whipple is { } whipple)
            drawings[ChartKind.Whipple] = () => heaping.Whipple(whipple, population.Counts);
        if (accuracy.Myers is { } myers)
            drawings[ChartKind.Myers] = () => heaping.Myers(myers);
        if (accuracy.Bachi is { } bachi)
            drawings[ChartKind.Bachi] = () => heaping.Bachi(bachi);
        if (accuracy.AgeRatios is not null)
            drawings[ChartKind.AgeRatios] = () => AgeRatios(comparesSexes ? populations[1..] : [population]);
        if (ageSex is not null)
            drawings[ChartKind.SexRatios] = () => AgeGroupCharts.SexRatios(ageSex, options);
        if (population.SmoothedAges.Length > 0)
            drawings[ChartKind.Smoothed] = () => Smoothed(population);
        return drawings;
    }

    private byte[] AgeRatios(PopulationBody[] drawn) =>
        AgeGroupCharts.AgeRatios([.. drawn.Select(one => (LabelOf(one), one.Accuracy.AgeRatios!))], options);

    private byte[] Smoothed(PopulationBody population) =>
        AgeGroupCharts.Smoothed(LabelOf(population), population.Counts, population.SmoothedAges, options);

    private PopulationBody PopulationOf(Sex sex) =>
        Array.Find(populations, population => population.Sex == sex)
        ?? throw ProblemException.Invalid("chartSex", new AgeReportingMessages.SexNotGiven(sex, populations[0].Sex));

    private string LabelOf(PopulationBody population) => Labels.Of(population.Sex, options.Language);
}

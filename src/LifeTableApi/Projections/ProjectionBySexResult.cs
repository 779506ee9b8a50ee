using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Projections;

/// <summary>The sexes' life expectancies on one date.</summary>
/// <param name="Date">The date, as a decimal year.</param>
/// <param name="Male">Male life expectancy at the first age, in years.</param>
/// <param name="Female">Female life expectancy at the first age, in years.</param>
/// <param name="Gap">Female minus male, in years.</param>
/// <param name="CrossoverAges">The groups in which male qx is below female qx.</param>
internal sealed record SexGap(double Date, double Male, double Female, double Gap, int[] CrossoverAges);

/// <summary>Both sexes' projected tables.</summary>
/// <param name="Male">The male projection.</param>
/// <param name="Female">The female projection.</param>
/// <param name="Gaps">The gap between them on each date.</param>
internal sealed record ProjectionBySexResult(
    ProjectionResult Male,
    ProjectionResult Female,
    SexGap[] Gaps,
    MethodReport Method,
    WarningBody[] Warnings
) : ResultBody(Method, Warnings)
{
    public static ProjectionBySexResult Of(ProjectionResult male, ProjectionResult female, Workspace work)
    {
        var (his, hers) = (male.Start.Table.Ages.FirstAge, female.Start.Table.Ages.FirstAge);
        if (his != hers)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                $"The male table starts at age {his} and the female at {hers}, so they have no gap. Start both at the same age.",
                $"La tabla masculina empieza a la edad {his} y la femenina a los {hers}, así que no hay brecha. Empiece ambas a la misma edad."
            );
        }

        var gaps = male
            .Periods.Zip(female.Periods, (men, women) =>
                new SexGap(
                    men.Date!.Value,
                    men.Source.Ex[0],
                    women.Source.Ex[0],
                    women.Source.Ex[0] - men.Source.Ex[0],
                    SexPair.CrossoverAges(men.Source, women.Source)
                )
            )
            .ToArray();
        WarningLog warnings = [];
        SexPair.WarnOfCrossover([.. gaps.SelectMany(gap => gap.CrossoverAges).Distinct().Order()], warnings);
        if (Array.Find(gaps, gap => gap.Gap < 0) is { } crossed)
        {
            warnings.Add(
                WarningCode.SexCrossover,
                null,
                $"In {crossed.Date} male life expectancy, {crossed.Male:0.##}, is above female, {crossed.Female:0.##}. Check the two paces.",
                $"En {crossed.Date} la esperanza de vida masculina, {crossed.Male:0.##}, supera a la femenina, {crossed.Female:0.##}. Revise los dos ritmos."
            );
        }
        return new(male, female, gaps, new(male.Method.Name), work.Bodies(warnings));
    }

    public override IEnumerable<ReportItem> Report(bool summaryOnly) =>
        With(Male.Report(summaryOnly).Concat(Female.Report(summaryOnly)), Warnings);

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        kind switch
        {
            null or ChartKind.E0 => ProjectionCharts.E0([Male.Series, Female.Series], options),
            ChartKind.Gap => ProjectionCharts.Gap(Male.Series, Female.Series, options),
            _ => (sex == Sex.Male ? Male : Female).Chart(kind, null, options),
        };
}

using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Projections;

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
    /// <param name="ofPeriod">How the table of one date is presented.</param>
    public static Presentation Presented(Presentation ofPeriod) =>
        ofPeriod with
        {
            Keys = [PeriodTable.DateKey],
            OwnCharts = [ChartKind.E0, ChartKind.Gap, ChartKind.Fan],
            TakesChartSex = true,
        };

    /// <summary>Sets two projections to the same dates side by side, and warns where they cross.</summary>
    public static ProjectionBySexResult Of(ProjectionResult male, ProjectionResult female, Workspace work)
    {
        RequireSameFirstAge(male.Start.Table.Ages, female.Start.Table.Ages);

        SexGap[] gaps = [.. male.PeriodTables.Zip(female.PeriodTables, SexGap.Between)];
        var warnings = work.Bodies(CrossoverWarnings(gaps));
        return new ProjectionBySexResult(male, female, gaps, new MethodReport(male.Method.Name), warnings);
    }

    public override IEnumerable<ReportItem> Report(ResultView view) =>
        WithOwnWarnings(Male.Report(view).Concat(Female.Report(view)));

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options)
    {
        var chosenSex = sex == Sex.Male ? Male : Female;
        return kind switch
        {
            null or ChartKind.E0 => ProjectionCharts.E0([Male.Series, Female.Series], options),
            ChartKind.Gap => ProjectionCharts.Gap(Male.Series, Female.Series, options),
            _ => chosenSex.Chart(kind, sex, options),
        };
    }

    private static void RequireSameFirstAge(AgeGrid male, AgeGrid female)
    {
        if (male.FirstAge == female.FirstAge)
            return;

        var message = new ProjectionMessages.FirstAgesDiffer(male.FirstAge, female.FirstAge);
        throw new NoAnswerException(NoAnswerCode.AgesNotCovered, message);
    }

    private static WarningLog CrossoverWarnings(SexGap[] gaps)
    {
        WarningLog warnings = [];
        var agesOnAnyDate = gaps.SelectMany(gap => gap.CrossoverAges).Distinct().Order();
        SexPair.WarnOfCrossover([.. agesOnAnyDate], warnings);

        if (Array.Find(gaps, gap => gap.Gap < 0) is { } crossed)
        {
            var message = new ProjectionMessages.MenOutliveWomen(crossed.Date, crossed.Male, crossed.Female);
            warnings.Add(WarningCode.SexCrossover, age: null, message);
        }
        return warnings;
    }
}

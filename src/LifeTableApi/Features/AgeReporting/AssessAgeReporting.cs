using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.AgeReporting;

internal sealed class AssessAgeReporting : Operation<AgeReportingRequest, AgeReportingResult>
{
    public override string Route => "age-reporting";

    public override string Tag => Tags.DefectiveData;

    public override string Summary => "How well ages were reported";

    public override string Description =>
        "Whipple's, Myers's and Bachi's indices and the UN's age-sex index, as far as the ages allow, and smoothed "
        + "five-year groups if asked. The example is an invented census.";

    public override Presentation Presentation => AgeReportingResult.Presentation;

    public override FileInput FileInput => new PopulationsInput { Fields = ["age", "population", "male", "female"] };

    protected override void Check(AgeReportingRequest request, Faults faults) =>
        AgeReportingRules.Check(request, faults);

    protected override AgeReportingResult Calculate(AgeReportingRequest request, Workspace work)
    {
        var ages = request.Age.Grid();
        AgeSmoother[] smoothers = [.. (request.Smoothers ?? []).OfType<AgeSmoother>().Distinct()];
        (int, int)? myersAges = request.MyersAges is [{ } from, { } to] ? (from, to) : null;

        PopulationBody Assess(Sex sex, double[] people)
        {
            var counts = request.CountsOf(people, ages);
            var smoothed = Array.ConvertAll(smoothers, smoother => AgeSmoothing.Smooth(counts, smoother));
            return new PopulationBody(sex, counts, AgeAccuracy.Of(counts, myersAges), smoothed);
        }

        PopulationBody[] populations = [.. ColumnsOf(request).Select(column => Assess(column.Sex, column.People))];
        var whole = populations[0];
        if (whole is { Whipple: null, Myers: null, AgeRatios: null, Smoothed: null })
        {
            var reason = new AgeReportingMessages.NoIndexFromAges(ages.Count, ages.FirstAge, ages.OpenAge);
            throw new NoAnswerException(NoAnswerCode.AgesNotCovered, reason);
        }

        WarningLog warnings = [];
        whole.Accuracy.WarnOfAges(whole.Counts, choseMyersAges: myersAges is not null, warnings);

        var smallest = populations.MinBy(population => population.Total)!;
        smallest.Accuracy.WarnOfSize(smallest.Counts, warnings);

        var ageSex = AgeSexOf(populations, warnings);
        var method = new AgeReportingShare(request.LastGroup ?? LastAgeGroup.Open);
        return new AgeReportingResult(populations, ageSex, method, work.Bodies(warnings));
    }

    /// <summary>The whole population first.</summary>
    private static (Sex Sex, double[] People)[] ColumnsOf(AgeReportingRequest request)
    {
        if (request.Population is not null)
            return [(request.Sex ?? Sex.Both, request.Population.Values())];

        var males = request.Male.Values();
        var females = request.Female.Values();
        double[] both = [.. males.Zip(females, (male, female) => male + female)];
        return [(Sex.Both, both), (Sex.Male, males), (Sex.Female, females)];
    }

    private static AgeSexIndex? AgeSexOf(PopulationBody[] populations, WarningLog warnings)
    {
        if (populations is [_, var males, var females])
            return AgeAccuracy.OfSexes(males.Counts, females.Counts, warnings);

        warnings.Add(WarningCode.IndexLeftOut, null, new AgeReportingMessages.AgeSexNeedsEachSex());
        return null;
    }
}

/// <summary>How a population's ages were taken.</summary>
/// <param name="LastGroup">Whether the last age group was taken as open, and so left out of every index.</param>
internal sealed record AgeReportingShare(LastAgeGroup LastGroup) : MethodReport("age-reporting");

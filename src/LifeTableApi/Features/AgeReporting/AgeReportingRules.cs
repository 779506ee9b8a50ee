using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.AgeReporting;

internal static class AgeReportingRules
{
    private const int GroupWidth = 5;
    private const int Decade = 10;

    // Fewer people than this are none: dividing by them could overflow.
    private const double FewestPeople = 1e-6;

    public static void Check(AgeReportingRequest request, Faults faults)
    {
        var ages = faults.Ages("age", request.Age);
        var isBySex = request.Male is not null || request.Female is not null;
        faults.ExactlyOne(("population", request.Population), ("male", request.Male ?? request.Female));
        faults.OnlyWith("sex", request.Sex, applies: !isBySex, "population");
        if (request.Population is not null)
            CheckPeople("population", request.Population, ages, request, faults);
        if (isBySex)
        {
            CheckPeople("male", request.Male, ages, request, faults);
            CheckPeople("female", request.Female, ages, request, faults);
        }

        CheckMyersAges(request, ages, faults);
        foreach (var (i, smoother) in (request.Smoothers ?? []).Index())
            faults.Required($"smoothers[{i}]", smoother);
    }

    /// <summary>A single age may be empty in a small area, but no five-year group that an index divides by.</summary>
    private static void CheckPeople(
        string field,
        double?[]? people,
        AgeGrid? ages,
        AgeReportingRequest request,
        Faults faults
    )
    {
        if (!faults.Column(field, people, ages, Bounds.Count))
            return;

        var counts = request.CountsOf(people.Values(), ages);
        for (var age = 0; age < AgeAccuracy.EndOfRatios; age += GroupWidth)
        {
            var end = age + GroupWidth;
            if (!counts.CanSum(age, end) || counts.Sum(age, end) >= FewestPeople)
                continue;

            var path = $"{field}[{ages.IndexOf(age)}]";
            faults.Add(new AgeReportingMessages.GroupEmpty(path, age, LastAge: end - 1, counts.Sum(age, end)));
        }
    }

    private static void CheckMyersAges(AgeReportingRequest request, AgeGrid? ages, Faults faults)
    {
        if (request.MyersAges is null || !faults.HasLength("myersAges", request.MyersAges, fewest: 2, most: 2))
            return;
        if (faults.Ages("myersAges", request.MyersAges) is not { FirstAge: var from, OpenAge: var to })
            return;

        var years = to - from + 1;
        if (years % Decade != 0 || years == Decade)
            faults.Add(new AgeReportingMessages.NotWholeDecades("myersAges", from, to));
        else if (ages is not null && !request.CountsOf(new double[ages.Count], ages).HasSingleAges(from, to))
            faults.Add(new AgeReportingMessages.MyersAgesNotSingle("myersAges", from, to, ages.OpenAge));
    }
}

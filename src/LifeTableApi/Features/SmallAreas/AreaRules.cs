using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.SmallAreas;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.SmallAreas;

/// <summary>What a request for small areas must satisfy.</summary>
internal static class AreaRules
{
    public const int MostTables = 20_000;

    private const int LongestName = 200;

    // Less is a rounding residue, and a death among so few would overflow the fit.
    private const double FewestPeople = 1e-6;

    // A fit's memory grows with the square of the age groups, so finer grids than this take fewer tables.
    private const int AbridgedGroups = 24;

    public static int MostTablesOn(int groups) =>
        groups <= AbridgedGroups ? MostTables : MostTables * AbridgedGroups * AbridgedGroups / (groups * groups);

    public static void Check(SmallAreasRequest request, Faults faults)
    {
        var ages = faults.Ages("age", request.Age);
        faults.Within("years", request.Years, Bounds.YearsCounted);
        faults.Within("completeness", request.Completeness, Bounds.Completeness);
        faults.Within("confidence", request.Confidence, Bounds.Confidence);
        TableRequest.CheckRadix(request.Radix, faults);

        var isEmpiricalBayes = request.Method is null or SmallAreaMethod.EmpiricalBayes;
        faults.OnlyWith("tails", request.Tails, applies: isEmpiricalBayes, Remedy.InBody("method", "empirical-bayes"));
        if (request.GroupBy is not null && request.Areas is not null)
            faults.Add(new SmallAreaMessages.OnlyForFiles("groupBy"));
        if (!faults.HasLength("areas", request.Areas, fewest: 1, MostTablesOn(ages?.Count ?? 0)))
            return;

        HashSet<(string? Name, string? Group, string? Period, Sex? Sex)> seen = [];
        foreach (var (i, area) in request.Areas.Index())
        {
            if (!faults.Required($"areas[{i}]", area))
                continue;

            var own = faults.Under($"areas[{i}]");
            var sex = area.Sex ?? request.Sex;
            own.Required("sex", sex);
            var isNew = seen.Add((area.Name, area.Group, area.Period, sex));
            if (own.Required("name", area.Name) && (area.Name.Length > LongestName || !isNew))
                own.Add(new SmallAreaMessages.NameUnusable("name", LongestName));

            CheckCounts(area, ages, own);
        }
    }

    private static void CheckCounts(AreaBody area, AgeGrid? ages, Faults faults)
    {
        void CheckColumn(string field, double?[]? counts, string unknownField, double? unknown)
        {
            var hasCounts = faults.Column(field, counts, ages, Bounds.Count);
            if (faults.Within(unknownField, unknown, Bounds.Count) && hasCounts && unknown > 0 && counts!.Sum() == 0)
                faults.Add(new SmallAreaMessages.AllOfUnknownAge(unknownField, unknown.Value));
        }

        CheckColumn("deaths", area.Deaths, "unknownAgeDeaths", area.UnknownAgeDeaths);
        CheckColumn("population", area.Population, "unknownAgePopulation", area.UnknownAgePopulation);
        if (ages is null || area.Population?.Length != ages.Count)
            return;

        foreach (var (group, people) in area.Population.Index().Where(cell => cell.Item is > 0 and < FewestPeople))
            faults.Add(new SmallAreaMessages.AlmostNobody($"population[{group}]", ages[group], people!.Value));
    }
}

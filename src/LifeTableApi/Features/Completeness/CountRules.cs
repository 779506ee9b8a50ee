using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Completeness;

/// <summary>The rules of a request's ages and counts.</summary>
internal static class CountRules
{
    private static readonly Bounds NetMigrants = Bounds.Count with { Low = -Bounds.Count.High };

    /// <summary>Returns the groups that the counts are merged into, or null if the ages are faulty.</summary>
    public static AgeGrid? Check(CompletenessRequest request, Faults faults)
    {
        var ages = faults.Ages("age", request.Age);
        var groups = ages is null ? null : Groups(ages, request.OpenAge, faults);

        var first = faults.Required("first", request.First) ? People("first", request.First) : null;
        var second = request.Second is null ? first : People("second", request.Second);

        faults.Within("unknownAgeDeaths", request.UnknownAgeDeaths, Bounds.Count);
        if (request.NetMigration is not null)
            faults.Column("netMigration", request.NetMigration, ages, NetMigrants);

        var years = request.Years ?? 1;
        var hasYears = faults.Within("years", years, Bounds.YearsCounted);
        if (!faults.Column("deaths", request.Deaths, ages, Bounds.Count) || groups is null)
            return groups;

        var deaths = ages.Sum(request.Deaths.Values(), groups);
        if (deaths[^1] == 0)
            faults.Add(new CompletenessFieldMessages.NoOldestDeaths(Place("deaths", groups.Open), groups.OpenAge));
        if (hasYears && first is not null && second is not null)
            CheckRates(deaths, fewestPeople: [.. first.Zip(second, Math.Min)]);

        return groups;

        string Place(string field, int group) => $"{field}[{ages!.IndexOf(groups![group])}]";

        // Null unless every group has some.
        double[]? People(string field, CompletenessCensus census)
        {
            if (!census.CheckCounts(field, ages, faults) || groups is null)
                return null;

            var people = ages!.Sum(census.Population.Values(), groups);
            var empty = Enumerable.Range(0, groups.Count).Where(group => people[group] == 0).ToList();
            foreach (var group in empty)
                faults.Add(new CompletenessFieldMessages.NoPeople(Place($"{field}.population", group), groups[group]));

            return empty.Count == 0 ? people : null;
        }

        void CheckRates(double[] died, double[] fewestPeople)
        {
            double[] rates = [.. died.Zip(fewestPeople, (count, people) => count / years / people)];
            foreach (var group in MortalityRules.RatesTooHigh(groups, rates))
            {
                var field = Place("deaths", group);
                faults.Add(
                    new CompletenessFieldMessages.TooManyDeaths(field, groups[group], died[group], fewestPeople[group])
                );
            }
        }
    }

    private static AgeGrid? Groups(AgeGrid ages, int? openAge, Faults faults)
    {
        var needed = AgeGrid.FiveYear(
            Math.Clamp(ages.OpenAge, Registration.LowestOpenAge, Registration.HighestOpenAge)
        );
        int[] allowed = [.. needed.Ages.Where(age => age >= Registration.LowestOpenAge)];
        if (openAge is { } wanted && !allowed.Contains(wanted))
        {
            faults.Add(new CompletenessFieldMessages.OpenAgeNotAllowed("openAge", wanted, allowed));
            return null;
        }

        int[] missing = [.. needed.Ages.Except(ages.Ages).Where(age => age <= (openAge ?? needed.OpenAge))];
        if (missing.Length == 0)
            return Registration.GroupsOf(ages, openAge);

        faults.Add(new CompletenessFieldMessages.AgesMissing("age", missing, Registration.LowestOpenAge));
        return null;
    }
}

using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Completeness;

/// <summary>The rules of a request's ages and counts.</summary>
internal sealed class CountRules
{
    private static readonly Bounds NetMigrants = Bounds.Count with { Low = -Bounds.Count.High };

    private readonly Faults faults;
    private readonly AgeGrid? ages;

    public CountRules(CompletenessRequest request, Faults faults)
    {
        this.faults = faults;
        ages = faults.Ages("age", request.Age);
        Groups = ages is null ? null : GroupsOf(ages, request.OpenAge);
    }

    /// <summary>Those that the counts are merged into. Null if the ages are faulty.</summary>
    public AgeGrid? Groups { get; }

    public void Check(CompletenessRequest request)
    {
        var first = faults.Required("first", request.First) ? People("first", request.First) : null;
        var second = request.Second is null ? first : People("second", request.Second);
        var deaths = Deaths(request.Deaths);

        faults.Within("unknownAgeDeaths", request.UnknownAgeDeaths, Bounds.Count);
        if (request.NetMigration is not null)
            faults.Column("netMigration", request.NetMigration, ages, NetMigrants);

        var years = request.Years ?? 1;
        var hasYears = faults.Within("years", years, Bounds.YearsCounted);
        if (hasYears && deaths is not null && first is not null && second is not null)
            CheckRates(deaths, years, people: [.. first.Zip(second, Math.Min)]);
    }

    /// <summary>By group; null unless each has some.</summary>
    private double[]? People(string field, CompletenessCensus census)
    {
        if (!census.CheckCounts(field, ages, faults) || Groups is null)
            return null;

        var people = ages!.Sum(census.Population.Values(), Groups);
        var empty = Enumerable.Range(0, Groups.Count).Where(group => people[group] == 0).ToList();
        foreach (var group in empty)
            faults.Add(new CompletenessFieldMessages.NoPeople(Place($"{field}.population", group), Groups[group]));

        return empty.Count == 0 ? people : null;
    }

    /// <summary>By group; null if they are faulty.</summary>
    private double[]? Deaths(double?[]? given)
    {
        if (!faults.Column("deaths", given, ages, Bounds.Count) || Groups is null)
            return null;

        var deaths = ages.Sum(given.Values(), Groups);
        if (deaths[^1] == 0)
            faults.Add(new CompletenessFieldMessages.NoOldestDeaths(Place("deaths", Groups.Open), Groups.OpenAge));

        return deaths;
    }

    private void CheckRates(double[] deaths, double years, double[] people)
    {
        double[] rates = [.. deaths.Zip(people, (died, counted) => died / years / counted)];
        foreach (var group in MortalityRules.RatesTooHigh(Groups!, rates))
        {
            var field = Place("deaths", group);
            var age = Groups![group];
            faults.Add(new CompletenessFieldMessages.TooManyDeaths(field, age, deaths[group], people[group]));
        }
    }

    /// <summary>The path of a group's first value, such as deaths[8].</summary>
    private string Place(string field, int group) => $"{field}[{ages!.IndexOf(Groups![group])}]";

    private AgeGrid? GroupsOf(AgeGrid given, int? openAge)
    {
        var latest = Math.Clamp(given.OpenAge, Registration.LowestOpenAge, Registration.HighestOpenAge);
        var needed = AgeGrid.FiveYear(latest);
        int[] allowed = [.. needed.Ages.Where(age => age >= Registration.LowestOpenAge)];
        if (openAge is { } wanted && !allowed.Contains(wanted))
        {
            faults.Add(new CompletenessFieldMessages.OpenAgeNotAllowed("openAge", wanted, allowed));
            return null;
        }

        int[] missing = [.. needed.Ages.Except(given.Ages).Where(age => age <= (openAge ?? needed.OpenAge))];
        if (missing.Length == 0)
            return Registration.GroupsOf(given, openAge);

        faults.Add(new CompletenessFieldMessages.AgesMissing("age", missing, Registration.LowestOpenAge));
        return null;
    }
}

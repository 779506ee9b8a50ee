using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Validation;

/// <summary>What rates, probabilities and survivors must be, wherever a request gives them.</summary>
internal static class MortalityRules
{
    // Loose enough for a handful of people. It catches only a wrong unit.
    private const double HighestRate = 100;

    // A closed group and the open one.
    private const int FewestGroupsWithSurvivors = 2;

    // That highest rate in the largest unit, per 100000.
    private static readonly Bounds InAnyUnit = new(0, 1e7);

    /// <param name="per">The unit of the rates; null where the request has no such option.</param>
    public static void Rates(this Faults faults, string field, double?[]? mx, AgeGrid? ages, double? per)
    {
        faults.Column(field, mx, ages, InAnyUnit);
        if (mx is null || ages is null)
            return;

        // A value that is already at fault counts as no rate.
        var rates = new double[Math.Min(mx.Length, ages.Count)];
        for (var i = 0; i < rates.Length; i++)
            rates[i] = mx[i] is { } rate && InAnyUnit.Contain(rate) ? rate / (per ?? 1) : 0;
        foreach (var i in RatesTooHigh(ages, rates))
            faults.Add(new MortalityMessages.RateAboveOne($"{field}[{i}]", ages[i], mx[i]!.Value, UnitHint(per)));
    }

    /// <summary>The groups whose rates can only come from a wrong unit or a wrong column.</summary>
    public static IEnumerable<int> RatesTooHigh(AgeGrid ages, double[] rates)
    {
        if (!Array.Exists(rates, rate => rate > 1))
            return [];

        var isOneAmongOrdinary = RatesAboveOne.IsOneAmongOrdinary(ages, rates);
        double Highest(int group) => isOneAmongOrdinary || ages[group] >= RatesAboveOne.UsualFromAge ? HighestRate : 1;

        return Enumerable.Range(0, rates.Length).Where(group => rates[group] > Highest(group));
    }

    /// <param name="per">The unit of the probabilities; null where the request has no such option.</param>
    public static void Probabilities(this Faults faults, double?[]? qx, AgeGrid? ages, double? per)
    {
        if (!faults.Column("qx", qx, ages, InAnyUnit))
            return;

        var one = per ?? 1;

        // After a certain death, published tables fill their rows with 1 or with 0.
        bool EndsTable(int group) => group > 0 && qx[group..].All(q => q == one || q is 0 or 1);

        for (var i = 0; i < ages.Open; i++)
        {
            if (qx[i] > one)
                faults.Add(new MortalityMessages.ProbabilityAboveOne($"qx[{i}]", ages[i], qx[i], one, UnitHint(per)));
            else if (qx[i] == one && !EndsTable(i))
                faults.Add(new MortalityMessages.NobodyLeft($"qx[{i}]", ages[i], one));
        }

        // The open group's qx may be written 1 in any unit.
        var last = qx[^1];
        var endsEarlier = last == 0 && qx.Contains(one);
        if (last != one && last != 1 && !endsEarlier)
            faults.Add(new MortalityMessages.LastProbabilityNotOne($"qx[{ages.Open}]", ages.OpenAge, last, one));
    }

    public static void Survivors(this Faults faults, string field, double?[]? lx, AgeGrid? ages)
    {
        faults.Column(field, lx, ages, Bounds.Positive with { OpenLow = false });
        if (lx is null || ages is null)
            return;

        for (var i = 0; i < ages.Count && i < lx.Length; i++)
        {
            if (i < FewestGroupsWithSurvivors && lx[i] == 0)
                faults.Add(new MortalityMessages.NoSurvivors($"{field}[{i}]", ages[i]));

            var previous = i > 0 ? lx[i - 1] : null;
            if (previous >= 0 && lx[i] > previous)
                faults.Add(new MortalityMessages.SurvivorsIncrease($"{field}[{i}]", ages[i], lx[i], previous));
        }
    }

    private static Message UnitHint(double? per) =>
        per switch
        {
            null => new MortalityMessages.DivideByThousand(),
            1 => new MortalityMessages.StateUnit(Remedy.InBody("per", "1000"), Remedy.InBody("per", "100000")),
            _ => new MortalityMessages.CheckUnit(per.Value),
        };
}

using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Validation;

/// <summary>What rates, probabilities and survivors must be, wherever a request gives them.</summary>
internal static class MortalityRules
{
    /// <summary>From this age on, real rates in small groups pass 1.</summary>
    public const int RatesBelowOneUntil = 80;

    // Loose enough for a handful of very old people. It catches only a wrong unit.
    private const double HighestOldAgeRate = 100;

    // That highest rate in the largest unit, per 100000.
    private static readonly Bounds InAnyUnit = new(0, 1e7);

    /// <param name="per">The unit of the rates; null where the request has no such option.</param>
    public static void Rates(this Faults faults, string field, double?[]? mx, AgeGrid? ages, double? per)
    {
        faults.Column(field, mx, ages, InAnyUnit);
        if (mx is null || ages is null)
            return;

        for (var i = 0; i < ages.Count && i < mx.Length; i++)
        {
            if (mx[i] is not { } rate || !InAnyUnit.Contain(rate))
                continue;

            var highest = ages[i] < RatesBelowOneUntil ? 1 : HighestOldAgeRate;
            if (rate / (per ?? 1) > highest)
                faults.Add(new MortalityMessages.RateAboveOne($"{field}[{i}]", ages[i], rate, UnitHint(per)));
        }
    }

    /// <param name="per">The unit of the probabilities; null where the request has no such option.</param>
    public static void Probabilities(this Faults faults, double?[]? qx, AgeGrid? ages, double? per)
    {
        if (!faults.Column("qx", qx, ages, InAnyUnit))
            return;

        var one = per ?? 1;
        for (var i = 0; i < ages.Open; i++)
        {
            if (qx[i] > one)
                faults.Add(new MortalityMessages.ProbabilityAboveOne($"qx[{i}]", ages[i], qx[i], one, UnitHint(per)));
            else if (qx[i] == one)
                faults.Add(new MortalityMessages.NobodyLeft($"qx[{i}]", ages[i], one));
        }

        // The open group's qx may be written 1 in any unit.
        var last = qx[^1];
        if (last != one && last != 1)
            faults.Add(new MortalityMessages.LastProbabilityNotOne($"qx[{ages.Open}]", ages.OpenAge, last, one));
    }

    public static void Survivors(this Faults faults, string field, double?[]? lx, AgeGrid? ages)
    {
        faults.Column(field, lx, ages, Bounds.Positive);
        if (lx is null || ages is null)
            return;

        for (var i = 1; i < ages.Count && i < lx.Length; i++)
        {
            var previous = lx[i - 1];
            if (previous > 0 && lx[i] > previous)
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

using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Validation;

/// <summary>What rates, probabilities and survivors must be, wherever a request gives them.</summary>
internal static class MortalityRules
{
    // Above it, real rates in small groups pass 1.
    public const int RatesBelowOneUntil = 80;

    /// <param name="per">Null where the request has no such option.</param>
    public static void Rates(this Faults faults, string field, double?[]? mx, AgeGrid? ages, double? per)
    {
        faults.Column(field, mx, ages, new(0, 1e7));
        for (var i = 0; i < ages?.Count && i < mx?.Length; i++)
        {
            if (!(mx[i] / (per ?? 1) > (ages[i] < RatesBelowOneUntil ? 1 : 100)) || mx[i] > 1e7)
                continue;
            faults.Add(
                $"{field}[{i}]",
                $"(age {ages[i]}) is {mx[i]}: more than one death for each person-year. {UnitHint(per)}",
                $"(edad {ages[i]}) es {mx[i]}: más de una defunción por año-persona. {UnitHint(per)}"
            );
        }
    }

    public static void Probabilities(this Faults faults, double?[]? qx, AgeGrid? ages, double? per)
    {
        if (!faults.Column("qx", qx, ages, new(0, 1e7)))
            return;
        var one = per ?? 1;
        for (var i = 0; i < ages!.Open; i++)
        {
            if (qx[i] > one)
            {
                faults.Add(
                    $"qx[{i}]",
                    $"(age {ages[i]}) is {qx[i]}, above {one}. {UnitHint(per)}",
                    $"(edad {ages[i]}) es {qx[i]}, mayor que {one}. {UnitHint(per)}"
                );
            }
            else if (qx[i] == one)
            {
                faults.Add(
                    $"qx[{i}]",
                    $"(age {ages[i]}) is {one}, so nobody is left. End the table at this age.",
                    $"(edad {ages[i]}) es {one}, así que no queda nadie. Termine la tabla en esta edad."
                );
            }
        }
        if (qx[^1] != one && qx[^1] != 1)
        {
            faults.Add(
                $"qx[{ages.Open}]",
                $"(age {ages.OpenAge}) is {qx[^1]}, but the last group is open, so it must be {one}. If that group is closed, add the open one after it.",
                $"(edad {ages.OpenAge}) es {qx[^1]}, pero el último grupo es abierto, así que debe ser {one}. Si ese grupo es cerrado, añada después el abierto."
            );
        }
    }

    public static void Survivors(this Faults faults, string field, double?[]? lx, AgeGrid? ages)
    {
        faults.Column(field, lx, ages, Bounds.Positive);
        for (var i = 1; i < ages?.Count && i < lx?.Length; i++)
        {
            if (lx[i] > lx[i - 1] && lx[i - 1] > 0)
            {
                faults.Add(
                    $"{field}[{i}]",
                    $"(age {ages[i]}) is {lx[i]}, above the {lx[i - 1]} before it. Survivors can't increase.",
                    $"(edad {ages[i]}) es {lx[i]}, más que el {lx[i - 1]} anterior. Los sobrevivientes no pueden aumentar."
                );
            }
        }
    }

    /// <summary>A column that has passed its checks.</summary>
    public static double[] Values(this double?[]? column, double per = 1)
    {
        var values = new double[column!.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = column[i]!.Value / per + 0.0; // Adding zero turns -0 into 0.
        return values;
    }

    public static AgeGrid Grid(this int?[]? ages) => new(Array.ConvertAll(ages!, age => age!.Value));

    private static Text UnitHint(double? per) =>
        per switch
        {
            null => new(
                $"If the values are per 1000, divide them by 1000.",
                $"Si los valores son por 1000, divídalos por 1000."
            ),
            1 => new(
                $"If the values are per thousand, set per: 1000 (or per: 100000).",
                $"Si los valores son por mil, indique per: 1000 (o per: 100000)."
            ),
            _ => new($"Check that they are per {per}.", $"Compruebe que son por {per}."),
        };
}

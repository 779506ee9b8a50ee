using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>
/// Settles m, q and a in the closed groups of one table. Whichever of m and q is given, the other and the rule's a are
/// iterated to agreement, so that the same mortality gives the same table.
/// </summary>
internal sealed class SeparationFactors(Sex sex, AgeGrid ages, TableOptions options, WestPattern west)
{
    // Smaller swings come from the steps in the infant rules, and are harmless.
    private const double HarmlessSwing = 0.01;
    private const int MostIterations = 2000;

    private readonly bool[] fellBack = new bool[ages.Count];
    private double swing;

    public double[] Mx { get; } = new double[ages.Count];
    public double[] Qx { get; } = new double[ages.Count];
    public double[] Ax { get; } = new double[ages.Count];

    public SeparationFactors GivenRates(IReadOnlyList<double> mx)
    {
        for (var i = 0; i < ages.Count; i++)
            Mx[i] = mx[i];
        if (options.Q0 is { } q0)
            Qx[0] = q0;
        return Settle(groupsWithGivenQ: options.Q0 is null ? 0 : 1);
    }

    public SeparationFactors GivenProbabilities(IReadOnlyList<double> qx)
    {
        for (var i = 0; i < ages.Count; i++)
            Qx[i] = qx[i];
        return Settle(ages.Open);
    }

    public void Report(WarningLog warnings)
    {
        if (fellBack.Contains(true))
        {
            var where = ages.Ages.Where((_, i) => fellBack[i]).ToArray();
            warnings.Add(
                WarningCode.ConstantHazardUsed,
                where[0],
                $"At ages {where} the ax asked for would give a qx of 1 or more, or fall outside its group. A constant hazard was used there.",
                $"En las edades {where} el ax pedido daría una qx de 1 o más, o caería fuera de su grupo. Allí se usó un riesgo constante."
            );
        }
        for (var i = 0; i < Math.Min(2, ages.Open); i++)
        {
            if (options.Ax?[i] is not null || !TakesWestPattern(i))
                continue;
            warnings.Add(
                WarningCode.AxFromWest,
                ages[i],
                $"No infant rule covers ages {ages[i]} to {ages[i + 1] - 1} as one group. Its ax, {Ax[i]:0.###}, comes from the West model table with the same rate.",
                $"Ninguna regla infantil cubre las edades {ages[i]} a {ages[i + 1] - 1} como un solo grupo. Su ax, {Ax[i]:0.###}, viene de la tabla modelo Oeste con la misma tasa."
            );
        }
        if (swing > HarmlessSwing)
        {
            warnings.Add(
                WarningCode.AxNotConverged,
                null,
                $"The {options.AxRule} rule did not settle: ax still moved by {swing:0.###} years. The table is consistent, but another axRule may suit it better.",
                $"La regla {options.AxRule} no se estabilizó: ax aún variaba {swing:0.###} años. La tabla es coherente, pero otra axRule puede convenirle más."
            );
        }
    }

    private SeparationFactors Settle(int groupsWithGivenQ)
    {
        // A start below the answer: Greville's rule has a second, spurious solution at very high rates.
        for (var i = 0; i < ages.Open; i++)
            Ax[i] = i < groupsWithGivenQ ? ages.Width(i) / 2.0 : Math.Min(ages.Width(i) / 2.0, 0.9 / Mx[i]);

        var onePassIsEnough = groupsWithGivenQ == 0 && options.AxRule != AxRule.Graduated;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            Complete(groupsWithGivenQ);
            swing = 0;
            for (var i = 0; i < ages.Open; i++)
            {
                var a = options.Ax?[i] ?? ByRule(i);
                fellBack[i] = !(a > 0 && a < ages.Width(i) && (i < groupsWithGivenQ || a * Mx[i] < 1 - 1e-12));
                if (fellBack[i])
                    a = AxRules.ConstantHazard(Mx[i], ages.Width(i));
                if (!onePassIsEnough)
                    swing = Math.Max(swing, Math.Abs(a - Ax[i]));
                Ax[i] = a;
            }
            if (swing < 1e-13)
                break;
        }
        Complete(groupsWithGivenQ);
        return this;
    }

    private void Complete(int groupsWithGivenQ)
    {
        for (var i = 0; i < groupsWithGivenQ; i++)
            Mx[i] = Identities.Rate(Qx[i], Ax[i], ages.Width(i));
        for (var i = groupsWithGivenQ; i < ages.Open; i++)
            Qx[i] = Identities.Probability(Mx[i], Ax[i], ages.Width(i));
    }

    private bool TakesWestPattern(int group) =>
        AxRules.IsEarlyChildhood(ages, group) && !(ages.SplitsInfants && (group == 0 || ages[group + 1] == 5));

    private double ByRule(int group)
    {
        double n = ages.Width(group);
        if (AxRules.IsEarlyChildhood(ages, group))
        {
            if (TakesWestPattern(group))
                return west.Ax(sex, ages[group], ages[group + 1], Mx[group]);
            return group == 0 ? InfantRules.A0(options.InfantRule, sex, Mx[0]) : InfantRules.A1(sex, Mx[0]);
        }
        return options.AxRule switch
        {
            AxRule.Greville => AxRules.Greville(ages, Mx, group),
            AxRule.ConstantHazard => AxRules.ConstantHazard(Mx[group], n),
            AxRule.ReedMerrell => AxRules.ReedMerrell(Mx[group], n),
            AxRule.Graduated => AxRules.Graduated(ages, Qx, group),
            _ => n / 2,
        };
    }
}

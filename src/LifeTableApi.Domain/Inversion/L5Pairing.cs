using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

internal readonly record struct L5Pair(double Male, double Female);

/// <summary>One sex's l5 as chosen alone, and whether it may move to suit the other sex.</summary>
internal readonly record struct L5OfOneSex(SurvivorChain Chain, double L5, bool MayMove);

/// <summary>
/// Moya notes that building both sexes' tables together narrows the range of l5. The condition taken here is that
/// male 5qx nowhere falls below female 5qx.
/// </summary>
internal static class L5Pairing
{
    // Each sex's range is tried in this many equal steps. The work grows with its square.
    private const int Steps = 400;

    /// <summary>The pair of least total roughness that meets the condition. If none does, neither l5 moves.</summary>
    public static L5Pair Smoothest(L5OfOneSex male, L5OfOneSex female)
    {
        var sharedGroups = Math.Min(male.Chain.Ages.OpenAge, female.Chain.Ages.OpenAge) / 5;
        var maleCandidates = SmoothestFirst(male);
        var femaleCandidates = SmoothestFirst(female);

        var best = new L5Pair(male.L5, female.L5);
        var leastRoughness = double.MaxValue;
        foreach (var his in maleCandidates)
        {
            foreach (var hers in femaleCandidates)
            {
                var roughness = his.Roughness + hers.Roughness;

                // Her later candidates are rougher still.
                if (roughness >= leastRoughness)
                    break;

                if (IsNowhereBelow(his.Qx, hers.Qx, sharedGroups))
                {
                    best = new L5Pair(his.L5, hers.L5);
                    leastRoughness = roughness;
                }
            }
        }
        return best;
    }

    private static Candidate[] SmoothestFirst(L5OfOneSex sex)
    {
        var chain = sex.Chain;
        List<double> values = [sex.L5];
        if (sex.MayMove)
        {
            for (var step = 1; step < Steps; step++)
                values.Add(double.Lerp(chain.LowestL5, chain.HighestL5, (double)step / Steps));
        }

        var candidates = values.Select(l5 => new Candidate(l5, L5Choice.Roughness(chain, l5), FiveYearQx(chain, l5)));
        return [.. candidates.OrderBy(candidate => candidate.Roughness)];
    }

    /// <summary>Ages 0–4 count as one group, whether or not the chain splits them.</summary>
    private static double[] FiveYearQx(SurvivorChain chain, double l5)
    {
        var lx = chain.Survivors(l5);
        var fromAgeFive = lx[chain.Ages.IndexOf(5)..];
        return LifeTable.Probabilities([lx[0], .. fromAgeFive]);
    }

    private static bool IsNowhereBelow(double[] maleQx, double[] femaleQx, int groups)
    {
        for (var i = 0; i < groups; i++)
        {
            if (maleQx[i] < femaleQx[i])
                return false;
        }
        return true;
    }

    private readonly record struct Candidate(double L5, double Roughness, double[] Qx);
}

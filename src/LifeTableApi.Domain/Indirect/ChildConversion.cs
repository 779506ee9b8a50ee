using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Indirect;

/// <summary>How the probability of dying by one age becomes that of dying by another.</summary>
public enum ChildConversion
{
    Levels,
    Logits,
}

/// <summary>Turns q(x) into q(k), within one family and sex.</summary>
internal sealed class ChildConverter(ModelFamily family, Sex sex, ChildConversion conversion)
{
    /// <summary>Null where q lies beyond the family's levels.</summary>
    public double? Convert(double q, int x, int k)
    {
        if (x == k)
            return q;

        return conversion == ChildConversion.Levels ? ByLevels(q, x, k) : ByLogits(q, x, k);
    }

    /// <summary>α = ½·ln(q / (1 − q)) − Y(x): the level of mortality against the family's standard.</summary>
    public double Alpha(double q, int x) => 0.5 * Math.Log(q / (1 - q)) - Y(x);

    /// <summary>Linear interpolation between the two levels around q, as in Manual X.</summary>
    private double? ByLevels(double q, int x, int k)
    {
        var known = IndirectFigures.ByLevel(family, sex, x);
        var wanted = IndirectFigures.ByLevel(family, sex, k);
        if (q > known[0] || q < known[^1])
            return null;

        return Vectors.Interpolate(known.Length, level => known[level], level => wanted[level], q);
    }

    private double ByLogits(double q, int x, int k) => 1 / (1 + Math.Exp(-2 * (Alpha(q, x) + Y(k))));

    private double Y(int age) => IndirectFigures.StandardLogit(family, sex, age);
}

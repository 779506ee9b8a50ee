using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>The West tables as a source for what an input leaves unsaid.</summary>
public sealed class WestPattern(ModelCoefficients coefficients)
{
    private readonly Dictionary<Sex, Lazy<LifeTable[]>> levelsBySex = Enum.GetValues<Sex>()
        .ToDictionary(sex => sex, sex => new Lazy<LifeTable[]>(() => SingleYearLevels(coefficients, sex)));

    private readonly ILookup<Sex, WestFactors> factors = coefficients
        .WestFactors.OrderBy(row => row.Level)
        .ToLookup(row => row.Sex);

    /// <summary>
    /// Reads one quantity off the level where another has a given value, holding the end levels beyond them.
    /// </summary>
    internal double Match(Sex sex, Func<LifeTable, double> measure, double value, Func<LifeTable, double> read)
    {
        var levels = levelsBySex[sex].Value;
        return Vectors.Interpolate(levels.Length, i => measure(levels[i]), i => read(levels[i]), value);
    }

    internal double Ax(Sex sex, int from, int to, double rate) =>
        Match(sex, table => table.RateBetween(from, to), rate, table => table.AxBetween(from, to));

    /// <summary>The share of deaths under five that fall in the first year.</summary>
    internal double InfantShare(Sex sex, double q5) =>
        Match(sex, table => table.ProbabilityBetween(0, 5), q5, table => table.Qx[0] / table.ProbabilityBetween(0, 5));

    /// <summary>Moya's table 1 at a birth ratio, and whether that lies beyond its levels.</summary>
    internal (double F0, double F1, bool Held) InfantFactors(Sex sex, double birthRatio)
    {
        if (sex == Sex.Both)
        {
            var male = InfantFactors(Sex.Male, birthRatio);
            var female = InfantFactors(Sex.Female, birthRatio);
            return ((male.F0 + female.F0) / 2, (male.F1 + female.F1) / 2, male.Held || female.Held);
        }

        var rows = factors[sex].ToArray();
        var personYears = 5 * LifeTable.DefaultRadix * birthRatio;
        double Read(Func<WestFactors, double> column) =>
            Vectors.Interpolate(rows.Length, i => rows[i].UnderFivePersonYears, i => column(rows[i]), personYears);

        var isBeyondLevels = personYears < rows[0].UnderFivePersonYears || personYears > rows[^1].UnderFivePersonYears;
        return (Read(row => row.F0), Read(row => row.F1), isBeyondLevels);
    }

    /// <summary>In single years, so that any span of ages can be read.</summary>
    private static LifeTable[] SingleYearLevels(ModelCoefficients coefficients, Sex sex)
    {
        var curve = ModelCurve.For(sex, one => new CoaleDemeny(coefficients, ModelFamily.West, one).Curve);
        var years = AgeGrid.SingleYears(AgeGrid.OldestAge);
        var levels = Enumerable.Range(1, CoaleDemeny.Levels);
        return [.. levels.Select(level => Regrouping.Onto(curve.At(level), years, []))];
    }
}

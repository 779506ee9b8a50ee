using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Indirect;

/// <summary>The orphanhood method for one group of respondents, aged x to x + 4 (Timæus 1992).</summary>
internal sealed class OrphanhoodEquations(ParentsAlive answers, ModelFamily family, Sex standardSex)
{
    private const int Width = ParentsAlive.Width;

    // A father must live to the conception, which is this many years before the birth.
    private const double Gestation = 0.75;

    // The time location takes life to end at this age.
    private const double EndOfLife = 80;

    private const int OldestFathersGroup = 35;

    private bool IsOfMothers => answers.Parent == Parent.Mother;

    /// <summary>The oldest group with an estimate. That of fathers needs the next group too.</summary>
    public int LastAge => IsOfMothers ? answers.LastAge : Math.Min(answers.LastAge - Width, OldestFathersGroup);

    private int FromAge => IsOfMothers ? 25 : 35;

    public OrphanhoodEstimate At(int x)
    {
        var toAge = FromAge + x + Width;
        var estimate = new OrphanhoodEstimate(x, answers.ShareAt(x), FromAge, toAge) { Date = Date(x) };

        var p = Survival(x);
        if (p is <= 0 or >= 1)
            return estimate;
        if (Alpha(p, toAge) is not { } alpha)
            return estimate with { Survival = p };

        var adultQ = 1 - Identities.Surviving(alpha + Y(60)) / Identities.Surviving(alpha + Y(15));
        return estimate with { Survival = p, Alpha = alpha, AdultQ = adultQ };
    }

    /// <summary>p = a + b·M + c·S(x), and for fathers + d·S(x + 5).</summary>
    public double Survival(int x)
    {
        var terms = IndirectFigures.CoefficientsOf(answers.Parent, x);
        var ofNextGroup = IsOfMothers ? 0 : terms.D * answers.ShareAt(x + Width);
        return terms.A + terms.B * answers.MeanAgeOrUsual + terms.C * answers.ShareAt(x) + ofNextGroup;
    }

    /// <summary>T − N/2·[1 − ln(s)/3 + ln((80 − M − N) / (80 − M))/3], for N years of exposure from age M.</summary>
    private double? Date(int x)
    {
        var n = IsOfMothers ? x + Width / 2.0 : x + Width + Gestation;
        var m = IsOfMothers ? answers.MeanAgeOrUsual : answers.MeanAgeOrUsual - Gestation;
        var s = IsOfMothers
            ? answers.ShareAt(x)
            : Math.Sqrt(answers.ShareAt(x)) * Math.Sqrt(answers.ShareAt(x + Width));
        if (m + n >= EndOfLife)
            return null;

        var shareOfLifeLeft = (EndOfLife - m - n) / (EndOfLife - m);
        var yearsBefore = n / 2 * (1 - Math.Log(s) / 3 + Math.Log(shareOfLifeLeft) / 3);
        return yearsBefore > 0 ? DecimalYear.Of(answers.Date) - yearsBefore : null;
    }

    /// <summary>α = ½·ln[(1 − p) / (p·exp(2·Y1) − exp(2·Y0))]. No level of the standard has a very low p.</summary>
    private double? Alpha(double p, int toAge)
    {
        var denominator = p * Math.Exp(2 * Y(toAge)) - Math.Exp(2 * Y(FromAge));
        return denominator > 0 ? 0.5 * Math.Log((1 - p) / denominator) : null;
    }

    private double Y(int age) => IndirectFigures.StandardLogit(family, standardSex, age);
}

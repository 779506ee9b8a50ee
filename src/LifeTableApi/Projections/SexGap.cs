using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Projections;

/// <summary>The sexes' life expectancies on one date.</summary>
/// <param name="Date">The date, as a decimal year.</param>
/// <param name="Male">Male life expectancy at the first age, in years.</param>
/// <param name="Female">Female life expectancy at the first age, in years.</param>
/// <param name="Gap">Female minus male, in years.</param>
/// <param name="CrossoverAges">The groups in which male qx is below female qx.</param>
internal sealed record SexGap(double Date, double Male, double Female, double Gap, int[] CrossoverAges)
{
    public static SexGap Between(PeriodTable male, PeriodTable female)
    {
        var maleExpectancy = male.Source.Ex[0];
        var femaleExpectancy = female.Source.Ex[0];
        var crossoverAges = SexPair.CrossoverAges(male.Source, female.Source);

        return new SexGap(
            male.Date,
            maleExpectancy,
            femaleExpectancy,
            femaleExpectancy - maleExpectancy,
            crossoverAges
        );
    }
}

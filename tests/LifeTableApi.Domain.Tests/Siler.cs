using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests;

/// <summary>Siler's law, with an optional hump of young adults, whose survivors have a closed form.</summary>
internal sealed record Siler(
    double Infant = 0.05,
    double Background = 0.001,
    double Senescent = 4e-5,
    double Slope = 0.092,
    double Hump = 0
)
{
    private const int StepsInYear = 50;
    private const int NobodyLeftAt = 140;

    public double Survivors(double x)
    {
        // Each term is a hazard, integrated from birth. Four fifths of childhood's come in the first months.
        var childhood = Infant * (0.8 * (1 - Math.Exp(-8 * x)) + 0.2 * (1 - Math.Exp(-0.5 * x)));
        var background = Background * x;
        var ageing = Senescent / Slope * (Math.Exp(Slope * x) - 1);
        var youngAdults = Hump * (Math.Tanh((x - 24) / 6) + Math.Tanh(4)) / 2;
        return Math.Exp(-childhood - background - ageing - youngAdults);
    }

    /// <summary>By the midpoint rule.</summary>
    public double PersonYears(double from, double to)
    {
        var steps = Enumerable.Range(0, (int)((to - from) * StepsInYear));
        return steps.Sum(step => Survivors(from + (step + 0.5) / StepsInYear)) / StepsInYear;
    }

    public LifeTable Table(AgeGrid ages, Sex sex = Sex.Male)
    {
        double[] lx = [.. ages.Ages.Select(age => 1e5 * Survivors(age) / Survivors(ages.FirstAge))];
        var closedAx = Enumerable.Range(0, ages.Open).Select(i => Ax(ages[i], ages[i + 1]));
        var openEx = PersonYears(ages.OpenAge, NobodyLeftAt) / Survivors(ages.OpenAge);
        return LifeTable.FromSurvivors(sex, ages, lx, [.. closedAx, openEx]);
    }

    private double Ax(int from, int to) =>
        (PersonYears(from, to) - (to - from) * Survivors(to)) / (Survivors(from) - Survivors(to));
}

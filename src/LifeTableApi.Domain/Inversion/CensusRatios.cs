using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

public sealed record Census(DateOnly Date, IReadOnlyList<double> Population);

/// <summary>How two censuses give survival ratios: by following cohorts, or from growth rates by age (Preston and Bennett).</summary>
public enum CensusApproach
{
    Cohorts,
    GrowthRates,
}

/// <summary>Lerda's first step: the survival ratios that two censuses show, in five-year groups.</summary>
internal sealed class CensusRatios
{
    // A census a few weeks off the anniversary is moved to it by each group's own growth.
    private const double AnniversarySlack = 0.25;

    private readonly double[] first,
        second;

    /// <param name="netMigration">Net migrants of the interval counted in the second census, by their age then.</param>
    public CensusRatios(
        AgeGrid given,
        Census earlier,
        Census later,
        IReadOnlyList<double>? netMigration,
        WarningLog warnings
    )
    {
        Ages = AgeGrid.FiveYear(given.OpenAge);
        Years = (later.Date.DayNumber - earlier.Date.DayNumber) / 365.25;
        if (!given.Contains(Ages) || Ages.OpenAge < IntercensalTable.LowestOpenAge || Years <= 0)
        {
            throw new ArgumentException(
                $"Censuses need rising dates and every age 0, 5, 10… to {IntercensalTable.LowestOpenAge} or more.",
                nameof(given)
            );
        }
        if (given.Count > Ages.Count)
        {
            warnings.Add(
                WarningCode.GroupsMerged,
                null,
                $"The counts were added up into five-year groups, to {Ages.OpenAge}+, which evens out heaping on round ages.",
                $"Las poblaciones se sumaron en grupos quinquenales, hasta {Ages.OpenAge}+, lo que atenúa la preferencia por edades redondas."
            );
        }

        first = given.Sum(earlier.Population, Ages);
        second = given.Sum(Vectors.Of(given.Count, i => later.Population[i] - (netMigration?[i] ?? 0)), Ages);
        if (
            Enumerable.Range(0, Ages.Count).FirstOrDefault(i => !(first[i] > 0 && second[i] > 0), -1)
            is >= 0
                and var empty
        )
        {
            throw new NoAnswerException(
                NoAnswerCode.CensusesInconsistent,
                $"At age {Ages[empty]} the censuses hold {first[empty]} and {second[empty]} people, net of migration. Each group needs some: use a lower open age, or check netMigration.",
                $"A la edad {Ages[empty]} los censos tienen {first[empty]} y {second[empty]} personas, sin la migración. Cada grupo necesita población: use una edad abierta menor o revise netMigration."
            );
        }

        Approach =
            Math.Abs(Years - 5) <= AnniversarySlack || Math.Abs(Years - 10) <= AnniversarySlack
                ? CensusApproach.Cohorts
                : CensusApproach.GrowthRates;
        Span = Approach == CensusApproach.Cohorts && Years > 7 ? 10 : 5;
        Closed =
        [
            .. Enumerable
                .Range(0, Ages.Open - Span / 5)
                .Select(i => new RatioObservation(Group(i + Span / 5), Group(i), Ratio(i))),
        ];

        // Mean years above the open age in a stationary population, as in the West tables.
        var yearsAbove = 8 * Math.Exp(-0.04 * (Ages.OpenAge - 65));
        Open = new(new(Ages.OpenAge, null), Group(Ages.Open - 1), GrowthRatio(Ages.Open - 1, yearsAbove));
    }

    public AgeGrid Ages { get; }

    public double Years { get; }

    public CensusApproach Approach { get; }

    /// <summary>The years of age that each ratio spans.</summary>
    public int Span { get; }

    /// <summary>L(x + span) / L(x), for x = 0, 5…</summary>
    public IReadOnlyList<RatioObservation> Closed { get; }

    /// <summary>Always from growth rates: an open cohort is younger than a stationary one, and so survives better.</summary>
    public RatioObservation Open { get; }

    /// <summary>The people in the second census who were born since the first.</summary>
    public double BornBetween => second.Select((count, i) => count * Math.Clamp((Years - Ages[i]) / 5, 0, 1)).Sum();

    private AgeSpan Group(int i) => new(Ages[i], Ages[i] + 5);

    private double Growth(int i) => Math.Log(second[i] / first[i]) / Years;

    private double Ratio(int i) =>
        Approach == CensusApproach.Cohorts
            ? second[i + Span / 5] * Math.Exp(Growth(i + Span / 5) * (Span - Years)) / first[i]
            : GrowthRatio(i, 2.5);

    /// <summary>L(x) ∝ N(x)·exp(5·Σ r below x + 2.5·r(x)).</summary>
    private double GrowthRatio(int i, double yearsIntoNext) =>
        Math.Sqrt(first[i + 1] / first[i] * (second[i + 1] / second[i]))
        * Math.Exp(2.5 * Growth(i) + yearsIntoNext * Growth(i + 1));
}

using CsCheck;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Closing;

/// <summary>Deaths and people by age, and the table that the service builds from them.</summary>
internal sealed record Population(Sex Sex, AgeGrid Ages, double[] Deaths, double[] People)
{
    private static readonly AgeGrid Years = AgeGrid.SingleYears(110);

    /// <summary>
    /// Women of Brazil, 2010–2015 (UN World Population Prospects 2017). Their full table has e0 = 78.35.
    /// </summary>
    public static Population BrazilTo65 { get; } =
        new(
            Sex.Female,
            AgeGrid.Abridged(65),
            [21158, 3526, 1544, 2488, 4267, 5164, 6154, 8509, 10796, 14147, 21156, 27434, 33021, 39583, 316446],
            [
                1469279,
                5877118,
                7720027,
                8293677,
                8534974,
                8607376,
                8791064,
                8509226,
                7711653,
                7073488,
                6611297,
                5836917,
                4856098,
                3880700,
                8498486,
            ]
        );

    /// <summary>Old-age mortality as countries have it: the lower it is at 60, the faster it rises.</summary>
    public static Gen<Siler> OrdinaryMortality { get; } =
        Gen.Select(Gen.Double[0.005, 0.1], Gen.Double[0, 1], (infant, level) =>
            new Siler(
                infant,
                Background: 2e-4 + 2e-3 * level,
                Senescent: 1.2e-5 * Math.Pow(8, level),
                Slope: 0.103 - 0.016 * level
            )
        );

    /// <summary>A stable population of ten million births a year, in single years.</summary>
    public static Population Stable(Siler mortality, double growth)
    {
        var table = mortality.Table(Years, Sex.Both);
        double[] people = [.. table.PersonYears.Select((years, age) => 100 * years * Math.Exp(-growth * (age + 0.5)))];
        double[] deaths = [.. people.Select((count, age) => count * table.Mx[age])];
        return new Population(Sex.Both, Years, deaths, people);
    }

    public Population GroupedAs(AgeGrid ages) => new(Sex, ages, Ages.Sum(Deaths, ages), Ages.Sum(People, ages));

    public Population WithDeaths(int group, double deaths) =>
        this with
        {
            Deaths = [.. Deaths[..group], deaths, .. Deaths[(group + 1)..]],
        };

    public Built Build(ClosureLaw law, int? openAge = null)
    {
        WarningLog warnings = [];
        var options = new CountOptions { InvertsOpenRate = law == ClosureLaw.Constant };
        var counts = DeathCounts.Of(Ages, Deaths, People, options, warnings);
        var table = Given.Builder.FromRates(Sex, counts.Ages, counts.Rates, TableOptions.Default, warnings);
        var closed = Closure.Close(table, counts.Evidence, law, openAge, warnings);
        var interval = ExpectancyInterval.AfterClosure(table, counts, closed, 0.95, warnings);
        return new Built(closed.Table, interval, warnings);
    }

    public sealed record Built(LifeTable Table, ExpectancyInterval Interval, WarningLog Warnings)
    {
        public double E0 => Table.Ex[0];

        public bool Covers(double e0) => Interval.Lower[0] <= e0 && e0 <= Interval.Upper[0];
    }
}

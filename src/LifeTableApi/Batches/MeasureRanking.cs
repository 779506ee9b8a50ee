using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Batches;

/// <summary>Orders the measures that a file holds by how exact a life table each would give.</summary>
internal sealed class MeasureRanking(IReadOnlyList<HeldMeasure> held)
{
    // With this many, rounding no longer shows in a life expectancy of two decimals.
    private const int EnoughDigits = 4;

    // Deaths are differences of survivors, about a hundredth of them.
    private const int DigitsLostInDifferences = 2;

    // Among equals. Rates also give the open group, which probabilities and survivors leave to an estimate.
    private static readonly Measure[] ByPreference =
    [
        Measure.Deaths,
        Measure.Mx,
        Measure.Qx,
        Measure.Lx,
        Measure.PersonYears,
        Measure.Ratios,
    ];

    /// <summary>Those of the choices whose measures are all in the file, the best first.</summary>
    public IEnumerable<T> Order<T>(IEnumerable<T> choices, Func<T, IReadOnlyList<Measure>> measuresOf) =>
        choices
            .Where(choice => measuresOf(choice).All(Holds))
            .OrderByDescending(choice => Exactness(measuresOf(choice)[0]))
            .ThenBy(choice => Preference(measuresOf(choice)[0]));

    /// <summary>A file of populations and nothing else may hold two censuses.</summary>
    private bool Holds(Measure measure)
    {
        var mayBeCensus = measure is Measure.First or Measure.Second && held is [{ Measure: Measure.Population }];
        return mayBeCensus || held.Any(one => one.Measure == measure);
    }

    private static int Preference(Measure measure) =>
        ByPreference.Contains(measure) ? Array.IndexOf(ByPreference, measure) : ByPreference.Length;

    /// <summary>Zero for what must be inverted, which comes after any column that gives a table directly.</summary>
    private int Exactness(Measure measure)
    {
        var column = held.FirstOrDefault(one => one.Measure == measure);
        var digits = column?.SignificantDigits ?? 0;
        var useful = measure switch
        {
            // Beside survivors, "deaths" and "population" may be the table's own dx and Lx.
            Measure.Deaths => Holds(Measure.Lx) ? 0 : EnoughDigits,

            // Rates of five decimals have few digits in youth, where an error of 0.000005 does no harm.
            Measure.Mx when column?.UpperDigits >= EnoughDigits => EnoughDigits,
            Measure.Mx or Measure.Qx => Math.Max(digits, 1),
            Measure.Lx => Math.Max(digits - DigitsLostInDifferences, 1),
            _ => 0,
        };
        return Math.Min(useful, EnoughDigits);
    }
}

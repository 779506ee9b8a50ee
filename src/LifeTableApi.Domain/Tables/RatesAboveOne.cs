namespace LifeTableApi.Domain.Tables;

/// <summary>Tells one very high rate, as a handful of people can have, from a column in the wrong unit.</summary>
public static class RatesAboveOne
{
    /// <summary>From this age on, real rates in small groups often pass 1.</summary>
    public const int UsualFromAge = 80;

    // The mean rate below that age stays under this in real tables, and passes it in a column per 100 or per 1000.
    private const double HighestOrdinaryMean = 0.1;

    // Fewer than this say nothing about the unit.
    private const int FewestOrdinaryRates = 2;

    /// <summary>Whether just one rate before old age is above 1, and the others there are ordinary.</summary>
    public static bool IsOneAmongOrdinary(AgeGrid ages, IReadOnlyList<double> mx)
    {
        double[] beforeOldAge = [.. mx.Take(ages.Ages.Count(age => age < UsualFromAge))];
        var others = Array.FindAll(beforeOldAge, m => m <= 1);
        return others.Length == beforeOldAge.Length - 1
            && others.Length >= FewestOrdinaryRates
            && others.Average() <= HighestOrdinaryMean;
    }

    /// <summary>The ages before old age whose rate is above 1.</summary>
    internal static int[] Ages(AgeGrid ages, IReadOnlyList<double> mx) =>
        ages.AgesWhere(group => ages[group] < UsualFromAge && mx[group] > 1);
}

using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using LifeTableApi.Validation;

namespace LifeTableApi.Requests;

/// <summary>One census.</summary>
internal sealed record CensusBody
{
    // Beyond any usable census, yet a percentage such as 3 or 0.5 is refused.
    private static readonly Bounds OmittedShare = Bounds.Between(-0.5, 0.5);

    /// <summary>The census date, such as 2010-07-01.</summary>
    [Required]
    public DateOnly? Date { get; init; }

    /// <summary>People counted in each group.</summary>
    [Required]
    public double?[]? Population { get; init; }

    /// <summary>
    /// Net omission, from the post-enumeration survey: (true − counted) / true, so 0.03 for 3%, and negative for an
    /// overcount. One number, or one for each age, or for each five-year group. Counts are divided by 1 − omission.
    /// </summary>
    public NumberOrColumn? Omission { get; init; }

    /// <param name="ages">Null if they are faulty.</param>
    public static void Check(string field, CensusBody? census, AgeGrid? ages, Faults faults)
    {
        if (!faults.Required(field, census))
            return;

        faults.Required($"{field}.date", census.Date);
        faults.Column($"{field}.population", census.Population, ages, Bounds.Count);

        if (census.Omission is { IsSingle: true } whole)
            faults.Within($"{field}.omission", whole.Values[0], OmittedShare);
        if (census.Omission is { IsSingle: false } byAge)
            faults.Column($"{field}.omission", byAge.Values, ages is null ? null : GroupsOf(byAge, ages), OmittedShare);
    }

    public Census ToCensus(AgeGrid ages) => new(Date!.Value, Population.Values()) { Omission = OmissionByAge(ages) };

    /// <summary>A survey gives five-year groups, even where the census has single ages.</summary>
    private static AgeGrid GroupsOf(NumberOrColumn omission, AgeGrid ages)
    {
        int[] fives = [.. ages.Ages.Where(age => age % 5 == 0)];
        var isByFives = fives.Length > 1 && omission.Values.Length == fives.Length;
        return isByFives ? new AgeGrid(fives) : ages;
    }

    private double[]? OmissionByAge(AgeGrid ages)
    {
        if (Omission is null)
            return null;

        var shares = Omission.Values.Values();
        if (Omission.IsSingle)
            return [.. Enumerable.Repeat(shares[0], ages.Count)];

        var groups = GroupsOf(Omission, ages);
        int GroupHolding(int age) => groups.Ages.Count(start => start <= age) - 1;
        return [.. ages.Ages.Select(age => shares[GroupHolding(age)])];
    }
}

using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using LifeTableApi.Validation;

namespace LifeTableApi.Requests;

/// <summary>The people whom a census counted and missed.</summary>
internal abstract record CensusCountsBody
{
    // Beyond any usable census, yet a percentage such as 3 or 0.5 is refused.
    private static readonly Bounds OmittedShare = Bounds.Between(-0.5, 0.5);

    /// <summary>People counted in each group.</summary>
    [Required]
    public double?[]? Population { get; init; }

    /// <summary>
    /// Net omission, from the post-enumeration survey: (true − counted) / true, so 0.03 for 3%, and negative for an
    /// overcount. One number, or one for each age, or for each five-year group. Counts are divided by 1 − omission.
    /// </summary>
    public NumberOrColumn? Omission { get; init; }

    /// <summary>True if there is a valid population for each age.</summary>
    /// <param name="ages">Null if they are faulty.</param>
    public bool CheckCounts(string field, AgeGrid? ages, Faults faults)
    {
        var hasPopulation = faults.Column($"{field}.population", Population, ages, Bounds.Count);

        if (Omission is { IsSingle: true } whole)
            faults.Within($"{field}.omission", whole.Values[0], OmittedShare);
        if (Omission is { IsSingle: false } byAge)
            faults.Column($"{field}.omission", byAge.Values, ages is null ? null : GroupsOf(byAge, ages), OmittedShare);

        return hasPopulation;
    }

    protected double[]? OmissionByAge(AgeGrid ages)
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

    /// <summary>A survey gives five-year groups, even where the census has single ages.</summary>
    private static AgeGrid GroupsOf(NumberOrColumn omission, AgeGrid ages)
    {
        int[] fives = [.. ages.Ages.Where(age => age % 5 == 0)];
        var isByFives = fives.Length > 1 && omission.Values.Length == fives.Length;
        return isByFives ? new AgeGrid(fives) : ages;
    }
}

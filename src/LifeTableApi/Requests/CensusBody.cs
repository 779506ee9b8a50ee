using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Requests;

/// <summary>One census.</summary>
internal sealed record CensusBody : CensusCountsBody
{
    /// <summary>The census date, such as 2010-07-01.</summary>
    [Required]
    public DateOnly? Date { get; init; }

    /// <param name="ages">Null if they are faulty.</param>
    public static void Check(string field, CensusBody? census, AgeGrid? ages, Faults faults)
    {
        if (!faults.Required(field, census))
            return;

        faults.Required($"{field}.date", census.Date);
        census.CheckCounts(field, ages, faults);
    }

    public Census ToCensus(AgeGrid ages) => new(Date!.Value, Population.Values()) { Omission = OmissionByAge(ages) };
}

using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Requests;

/// <summary>One census.</summary>
internal sealed record CensusBody
{
    /// <summary>The census date, such as 2010-07-01.</summary>
    [Required]
    public DateOnly? Date { get; init; }

    /// <summary>People counted in each group.</summary>
    [Required]
    public double?[]? Population { get; init; }

    /// <param name="ages">Null if they are faulty.</param>
    public static void Check(string field, CensusBody? census, AgeGrid? ages, Faults faults)
    {
        if (!faults.Required(field, census))
            return;

        faults.Required($"{field}.date", census.Date);
        faults.Column($"{field}.population", census.Population, ages, Bounds.Count);
    }

    public Census ToCensus() => new(Date!.Value, Population.Values());
}

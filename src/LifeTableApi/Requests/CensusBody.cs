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
}

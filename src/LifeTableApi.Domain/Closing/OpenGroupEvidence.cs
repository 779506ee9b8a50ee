namespace LifeTableApi.Domain.Closing;

/// <summary>What an input says about mortality in its open group.</summary>
public enum OpenGroupData
{
    /// <summary>Deaths over people. Its inverse is life expectancy only in a stationary population.</summary>
    Rate,

    /// <summary>Life expectancy itself.</summary>
    Expectancy,

    /// <summary>Nothing: the input ends at the open age.</summary>
    None,
}

/// <summary>What is known about a table's oldest ages, besides its closed groups.</summary>
public sealed record OpenGroupEvidence(OpenGroupData Data)
{
    /// <summary>Person-years observed in each group, when the table was built from counts.</summary>
    public IReadOnlyList<double>? Exposure { get; init; }

    /// <summary>The deaths counted, for each one that the rates imply. Chance depends on those counted.</summary>
    public double CountedShare { get; init; } = 1;
}

namespace LifeTableApi.Projections;

/// <summary>The pace of a projection: exactly one of these.</summary>
internal sealed record PaceBody
{
    /// <summary>The decimal year in which the limit is reached.</summary>
    public double? LimitDate { get; init; }

    /// <summary>One life expectancy on one date, from which the limit date follows.</summary>
    public TargetBody? Target { get; init; }

    /// <summary>One life expectancy at birth for each date, in years.</summary>
    public double?[]? E0 { get; init; }

    /// <summary>A logistic curve of life expectancy, through the initial table's and a target.</summary>
    public LogisticBody? Logistic { get; init; }

    /// <summary>The pace of a forecast that follows given life expectancies; null for one that finds its own.</summary>
    public static PaceBody? Following(IReadOnlyList<double>? e0) => e0 is null ? null : new PaceBody { E0 = [.. e0] };
}

/// <summary>A life expectancy to reach on a date.</summary>
internal sealed record TargetBody
{
    /// <summary>The date, as a decimal year.</summary>
    [Required]
    public double? Date { get; init; }

    /// <summary>Life expectancy at birth, in years.</summary>
    [Required]
    public double? E0 { get; init; }
}

/// <summary>e0 = floor + (ceiling − floor) / (1 + exp(a + b·t)).</summary>
internal sealed record LogisticBody
{
    /// <summary>The life expectancy of the distant past, in years.</summary>
    [Required]
    public double? Floor { get; init; }

    /// <summary>The life expectancy of the distant future, in years. The default is the limit table's.</summary>
    public double? Ceiling { get; init; }

    /// <summary>A point that the curve passes through.</summary>
    [Required]
    public TargetBody? Target { get; init; }
}

using LifeTableApi.Calculations;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Features.Construction;
using LifeTableApi.Reference;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LimitProjections;

/// <summary>A projection toward a limit table.</summary>
internal sealed record ProjectionRequest : TableRequest
{
    /// <summary>The table to start from, on any ages. The results keep them.</summary>
    [Required]
    public TableReference? Initial { get; init; }

    /// <summary>Its date, as a decimal year.</summary>
    [Required]
    public double? InitialDate { get; init; }

    /// <summary>The table to move toward. The default is {"stored": "celade-1982"}; add "e0" to raise it.</summary>
    public TableReference? Limit { get; init; }

    /// <summary>What is interpolated. The default is logit.</summary>
    public ProjectionMethod? Method { get; init; }

    /// <summary>Up to 500 dates to project to, as decimal years: the period from mid-1995 to mid-2000 is 1998.</summary>
    [Required]
    public double?[]? Dates { get; init; }

    /// <summary>How fast mortality moves toward the limit.</summary>
    [Required]
    public PaceBody? Pace { get; init; }
}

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

    public Pace ToPace() =>
        LimitDate is { } date ? new LimitDatePace(date)
        : Target is not null ? Target.ToPace()
        : E0 is not null ? new ExpectanciesPace(E0.Values())
        : new LogisticPace(Logistic!.Floor!.Value, Logistic.Ceiling, Logistic.Target!.ToPace());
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

    public TargetPace ToPace() => new(Date!.Value, E0!.Value);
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

/// <summary>Both sexes projected to the same dates.</summary>
internal sealed record ProjectionBySexRequest : RequestBody
{
    /// <summary>The male tables and pace.</summary>
    [Required]
    public ProjectionOfSex? Male { get; init; }

    /// <summary>The female tables and pace.</summary>
    [Required]
    public ProjectionOfSex? Female { get; init; }

    /// <summary>The date of both initial tables, as a decimal year.</summary>
    [Required]
    public double? InitialDate { get; init; }

    /// <summary>What is interpolated. The default is logit.</summary>
    public ProjectionMethod? Method { get; init; }

    /// <summary>Up to 500 dates to project to, as decimal years.</summary>
    [Required]
    public double?[]? Dates { get; init; }

    /// <summary>Survivors at the first age, in persons. The default is 100000.</summary>
    public double? Radix { get; init; }

    public ProjectionRequest For(Sex sex, ProjectionOfSex side) =>
        new()
        {
            Sex = sex,
            Radix = Radix,
            InitialDate = InitialDate,
            Method = Method,
            Dates = Dates,
            Initial = side.Initial,
            Limit = side.Limit,
            Pace = side.Pace,
        };
}

/// <summary>One sex's part of a projection.</summary>
internal sealed record ProjectionOfSex
{
    /// <summary>The table to start from.</summary>
    [Required]
    public TableReference? Initial { get; init; }

    /// <summary>The table to move toward. The default is {"stored": "celade-1982"}.</summary>
    public TableReference? Limit { get; init; }

    /// <summary>How fast mortality moves toward the limit.</summary>
    [Required]
    public PaceBody? Pace { get; init; }
}

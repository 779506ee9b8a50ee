namespace LifeTableApi.Domain.Projection;

/// <summary>How fast mortality moves toward the limit (Pujol, III.2.c and IV.1.c). Dates are decimal years.</summary>
public abstract record Pace;

/// <summary>The limit is reached on a date: option (i).</summary>
public sealed record LimitDatePace(double Date) : Pace;

/// <summary>The limit date follows from one life expectancy on one date: option (ii).</summary>
public sealed record TargetPace(double Date, double E0) : Pace;

/// <summary>One life expectancy for each date: option (iii).</summary>
public sealed record ExpectanciesPace(IReadOnlyList<double> E0) : Pace;

/// <summary>Life expectancy follows a logistic through its initial value and a target, as in IV.1.c.</summary>
/// <param name="Ceiling">Null for the limit's life expectancy.</param>
public sealed record LogisticPace(double Floor, double? Ceiling, TargetPace Target) : Pace;

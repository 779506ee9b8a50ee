using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Validation;

/// <summary>The values that a number may take. NaN and infinity lie outside all bounds.</summary>
/// <param name="OpenLow">Whether <paramref name="Low"/> itself is excluded.</param>
/// <param name="OpenHigh">Whether <paramref name="High"/> itself is excluded.</param>
internal readonly record struct Bounds(double Low, double High, bool OpenLow = false, bool OpenHigh = false)
{
    /// <summary>People or deaths. The top is far above any population, and keeps sums finite.</summary>
    public static readonly Bounds Count = new(0, 1e12);

    /// <summary>Survivors or person-years, on any radix.</summary>
    public static readonly Bounds Positive = new(0, 1e15, OpenLow: true);

    /// <summary>A probability that is neither impossible nor certain.</summary>
    public static readonly Bounds Share = Between(0, 1);

    public static readonly Bounds Age = new(0, AgeGrid.OldestAge);

    public static readonly Bounds Expectancy = new(0, AgeGrid.OldestAge, OpenLow: true);

    /// <summary>A decimal year.</summary>
    public static readonly Bounds Date = new(0, 9999);

    public static readonly Bounds Confidence = new(0.5, 0.9999);

    /// <summary>The years over which deaths were counted.</summary>
    public static readonly Bounds YearsCounted = new(0.01, 100);

    /// <summary>Above 1 where the census misses more than the register does. A percentage is refused.</summary>
    public static readonly Bounds Completeness = new(0.01, 2);

    /// <summary>In words, to follow "must be".</summary>
    public Text Rule =>
        (OpenLow, OpenHigh) switch
        {
            (false, false) => new FieldMessages.ClosedBounds(Low, High),
            (true, false) => new FieldMessages.BoundsOpenBelow(Low, High),
            (false, true) => new FieldMessages.BoundsOpenAbove(Low, High),
            (true, true) => new FieldMessages.OpenBounds(Low, High),
        };

    /// <summary>Strictly between.</summary>
    public static Bounds Between(double low, double high) => new(low, high, OpenLow: true, OpenHigh: true);

    public bool Contain(double value)
    {
        var isHighEnough = OpenLow ? value > Low : value >= Low;
        var isLowEnough = OpenHigh ? value < High : value <= High;
        return isHighEnough && isLowEnough;
    }
}

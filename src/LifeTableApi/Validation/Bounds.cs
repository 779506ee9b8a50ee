using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Validation;

/// <summary>The values that a number may take. NaN and infinity lie outside all bounds.</summary>
internal readonly record struct Bounds(double Low, double High, bool OpenLow = false, bool OpenHigh = false)
{
    public static readonly Bounds Count = new(0, 1e12),
        Positive = new(0, 1e15, OpenLow: true),
        Share = Between(0, 1),
        Date = new(0, 9999);
    public static readonly Bounds Expectancy = new(0, AgeGrid.OldestAge, OpenLow: true),
        Confidence = new(0.5, 0.9999);

    public Text Rule =>
        (OpenLow, OpenHigh) switch
        {
            (false, false) => new($"from {Low} to {High}", $"de {Low} a {High}"),
            (true, false) => new($"above {Low} and at most {High}", $"mayor que {Low} y como máximo {High}"),
            (false, true) => new($"at least {Low} and below {High}", $"al menos {Low} y menor que {High}"),
            _ => new($"above {Low} and below {High}", $"mayor que {Low} y menor que {High}"),
        };

    public static Bounds Between(double low, double high) => new(low, high, true, true);

    public bool Contain(double value) =>
        (OpenLow ? value > Low : value >= Low) && (OpenHigh ? value < High : value <= High);
}

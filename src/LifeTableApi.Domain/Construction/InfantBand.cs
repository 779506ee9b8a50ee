namespace LifeTableApi.Domain.Construction;

/// <summary>
/// A stretch of the first year of life, in days. Within it deaths are taken to thin out as 1 / (age + c), since they
/// crowd at its start: the midpoint of 28 days to a year would add two months to each life.
/// </summary>
public readonly record struct InfantBand(double From, double To)
{
    public const double DaysInYear = 365.25;

    // c, in days. It keeps the curve finite at birth, and is set to put the mean neonatal death near 5 days.
    private const double Offset = 0.1;

    public static InfantBand WholeYear => new(0, DaysInYear);

    public double Width => To - From;

    /// <summary>The area under the curve, ln((to + c) / (from + c)), to which its deaths are proportional.</summary>
    public double Weight => Math.Log((To + Offset) / (From + Offset));

    /// <summary>The mean age at death, in days.</summary>
    public double MeanAge => Width / Weight - Offset;
}

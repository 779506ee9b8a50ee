using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Projection;

internal readonly record struct DatedE0(double Date, double E0);

/// <summary>
/// Pujol's IV.1.c: e0(t) = K1 + K2 / (1 + exp(a + b·t)), between the floor K1 and the ceiling K1 + K2.
/// The initial life expectancy and a target fix a and b.
/// </summary>
internal sealed class LogisticE0
{
    private readonly double floor;
    private readonly double ceiling;
    private readonly DatedE0 initial;
    private readonly DatedE0 target;

    public LogisticE0(double floor, double ceiling, DatedE0 initial, DatedE0 target)
    {
        var bothAboveFloor = floor < Math.Min(initial.E0, target.E0);
        var bothBelowCeiling = ceiling > Math.Max(initial.E0, target.E0);
        if (!bothAboveFloor || !bothBelowCeiling)
        {
            var reason = new ProjectionMessages.E0BeyondAsymptotes(initial.E0, target.E0, floor, ceiling);
            throw new NoAnswerException(NoAnswerCode.TargetOutOfRange, reason);
        }

        this.floor = floor;
        this.ceiling = ceiling;
        this.initial = initial;
        this.target = target;
    }

    public double At(double date)
    {
        // a + b·t is the straight line through its values at the two known dates.
        var progress = (date - initial.Date) / (target.Date - initial.Date);
        var exponent = double.Lerp(Exponent(initial.E0), Exponent(target.E0), progress);
        return floor + (ceiling - floor) / (1 + Math.Exp(exponent));
    }

    /// <summary>The curve solved for a + b·t.</summary>
    private double Exponent(double e0) => Math.Log((ceiling - e0) / (e0 - floor));
}

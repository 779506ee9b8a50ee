using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>
/// The law that carries mortality past the last closed group. Constant means L = l / m; automatic, the best estimate
/// from all the data.
/// </summary>
public enum ClosureLaw
{
    Constant,
    Kannisto,
    Gompertz,
    Makeham,
    Automatic,
}

/// <summary>
/// A law fitted to the groups from FromAge to ToAge. With g = A·exp(B·(x − 80)) at a group's midpoint x,
/// m is g for Gompertz, C + g for Makeham and g / (1 + g) for Kannisto.
/// </summary>
public sealed record OldAgeFit(ClosureLaw Law, double A, double B, double C, int FromAge, int ToAge)
{
    /// <summary>Gompertz passes this near age 120. Higher rates would round a five-year qx to 1.</summary>
    public const double HighestRate = 2;

    /// <summary>The age at which g is A.</summary>
    internal const int ReferenceAge = 80;

    // Survivors are followed by quarters of a year, until none are left or the flattest law would have left none.
    private const double Step = 0.25;
    private const double NoSurvivors = 1e-9;
    private const int LastAgeFollowed = 300;

    /// <summary>The root mean square of ln(observed m / fitted m), weighted by deaths.</summary>
    public double Error { get; init; }

    public double RateAt(double age) => Math.Min(HighestRate, UncappedRateAt(age));

    public double ExpectancyAt(int age)
    {
        var alive = 1.0;
        var years = 0.0;
        for (var x = age + Step / 2; alive > NoSurvivors && x < LastAgeFollowed; x += Step)
        {
            var rate = RateAt(x);
            var dying = alive * Identities.ProbabilityOfHazard(rate * Step);
            alive -= dying;
            years += dying / rate;
        }
        return years;
    }

    internal double UncappedRateAt(double age) => C + RisingPartAt(age);

    /// <summary>The rate without Makeham's constant.</summary>
    internal double RisingPartAt(double age)
    {
        var g = A * Math.Exp(B * (age - ReferenceAge));
        return Law == ClosureLaw.Kannisto ? 1 / (1 + 1 / g) : g;
    }
}

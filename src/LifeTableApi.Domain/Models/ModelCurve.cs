using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>One family's tables for one sex, along the single parameter that sets their level.</summary>
/// <param name="At">The table at a parameter, on <see cref="Ages"/>.</param>
/// <param name="Low">With High, bounds that cover an e0 of 20 to 95 with room to spare.</param>
internal sealed record ModelCurve(Func<double, LifeTable> At, double Low, double High)
{
    // Gives a probability of zero a logarithm.
    private const double Tiny = 1e-300;

    /// <summary>Families are computed to this age and then merged, so that any open age is theirs.</summary>
    public static AgeGrid Ages { get; } = AgeGrid.Abridged(AgeGrid.OldestAge);

    /// <summary>Both sexes at the same level, for families published by sex.</summary>
    public static ModelCurve For(Sex sex, Func<Sex, ModelCurve> ofSex)
    {
        if (sex != Sex.Both)
            return ofSex(sex);

        var male = ofSex(Sex.Male);
        var female = ofSex(Sex.Female);
        return new ModelCurve(
            parameter => SexPair.Combine(male.At(parameter), female.At(parameter)),
            Math.Max(male.Low, female.Low),
            Math.Min(male.High, female.High)
        );
    }

    /// <summary>The parameter at which a measure, known to users by this name, has the target value.</summary>
    public double Solve(string name, Func<LifeTable, double> measure, double target)
    {
        // On the log scale the solver's tolerance is relative, which small probabilities need.
        double LogMeasure(double parameter) => Math.Log(measure(At(parameter)) + Tiny);

        if (Solver.Root(LogMeasure, Math.Log(target), Low, High) is { } found)
            return found;

        double[] ends = [measure(At(Low)), measure(At(High))];
        var range = new ModelMessages.NoModelReachesTarget(name, target, ends.Min(), ends.Max());
        throw new NoAnswerException(NoAnswerCode.TargetOutOfRange, range);
    }
}

using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>One family's tables for one sex, along the single parameter that sets their level.</summary>
/// <param name="At">The table at a parameter, on <see cref="Ages"/>.</param>
/// <param name="Low">With High, bounds that cover an e0 of 20 to 95 with room to spare.</param>
internal sealed record ModelCurve(Func<double, LifeTable> At, double Low, double High)
{
    /// <summary>Families are computed to this age and then merged, so that any open age is theirs.</summary>
    public static AgeGrid Ages { get; } = AgeGrid.Abridged(AgeGrid.OldestAge);

    /// <summary>Both sexes at the same level, for families published by sex.</summary>
    public static ModelCurve For(Sex sex, Func<Sex, ModelCurve> ofSex)
    {
        if (sex != Sex.Both)
            return ofSex(sex);
        var (male, female) = (ofSex(Sex.Male), ofSex(Sex.Female));
        return new(
            p => SexPair.Combine(male.At(p), female.At(p)),
            Math.Max(male.Low, female.Low),
            Math.Min(male.High, female.High)
        );
    }

    public double Solve(string name, Func<LifeTable, double> measure, double target)
    {
        // On the log scale the solver's tolerance is relative, which small probabilities need.
        if (Solver.Root(p => Math.Log(measure(At(p)) + 1e-300), Math.Log(target), Low, High) is { } parameter)
            return parameter;
        var (one, other) = (measure(At(Low)), measure(At(High)));
        throw new NoAnswerException(
            NoAnswerCode.TargetOutOfRange,
            $"No table of this model has {name} = {target}. Use a value from {Math.Min(one, other):G4} to {Math.Max(one, other):G4}.",
            $"Ninguna tabla de este modelo tiene {name} = {target}. Use un valor de {Math.Min(one, other):G4} a {Math.Max(one, other):G4}."
        );
    }
}

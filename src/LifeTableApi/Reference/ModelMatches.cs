using LifeTableApi.Domain.Models;
using LifeTableApi.Validation;

namespace LifeTableApi.Reference;

/// <summary>What a model table is matched to, in a request or in a table reference.</summary>
internal interface IModelMatch
{
    double? Level { get; }
    double? E0 { get; }
    double? Q0 { get; }
    double? Q5 { get; }
    double? AdultQ { get; }
}

internal static class ModelMatches
{
    private static readonly Bounds CoaleDemenyLevels = new(1, 25);
    private static readonly Bounds ModelledExpectancies = new(20, 95);

    public static void CheckMatch(this IModelMatch match, Faults faults)
    {
        // Beside q5 it is a second target. Beside any other it is refused below, under its own name.
        var isByAdultsAlone = match is { E0: null, Level: null, Q0: null, Q5: null };
        var loneAdultQ = isByAdultsAlone ? match.AdultQ : null;
        faults.ExactlyOne(
            ("e0", match.E0),
            ("level", match.Level),
            ("q0", match.Q0),
            ("q5", match.Q5),
            ("adultQ", loneAdultQ)
        );
        faults.OnlyWith("adultQ", match.AdultQ, applies: isByAdultsAlone || match.Q5 is not null, "q5");

        faults.Within("level", match.Level, CoaleDemenyLevels);
        faults.Within("e0", match.E0, ModelledExpectancies);
        faults.Within("q0", match.Q0, Bounds.Share);
        faults.Within("q5", match.Q5, Bounds.Share);
        faults.Within("adultQ", match.AdultQ, Bounds.Share);
    }

    public static ModelTarget Target(this IModelMatch match) =>
        new(match.Level, match.E0, match.Q0, match.Q5, match.AdultQ);
}

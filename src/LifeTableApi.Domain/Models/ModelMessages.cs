using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Models;

internal static class ModelMessages
{
    public sealed record Q0NeedsInfantGroup(double Q0) : Message;

    public sealed record E0NeedsAgeZero(int FirstAge, double E0) : Message;

    public sealed record NoShiftReachesE0(double E0, double Lowest, double Highest) : Message;

    public sealed record NoLineFitsSurvivors(IReadOnlyList<int> Ages) : Message;

    public sealed record NoModelReachesTarget(string Measure, double Target, double Lowest, double Highest) : Message;

    public sealed record SexesCombined(ModelFamily Family) : Message;

    public sealed record TooFewGroupsToFit(int Groups, int Fewest) : Message;

    public sealed record LevelsSpliced(ModelFamily Family) : Message;

    public sealed record E0OutsideFamily(double E0, ModelFamily Family, double Lowest, double Highest) : Message;

    public sealed record AdultsFarFromChildren(double K, double LargestK) : Message;

    public sealed record StandardHasNoDeaths(int Age) : Message;
}

using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Registers;

internal static class RegisterMessages
{
    public sealed record PartnerMissing(string Missing, string Found, string Column, int FirstRow) : Message;

    public sealed record CensusReused(string Column, int FirstRow) : Message;

    public sealed record SeveralSecondCensuses(string[] Times) : Message;

    public sealed record IntervalFromColumn(string Column, double Years) : Message;

    public sealed record IntervalColumnUnused(string Column, double Years) : Message;

    public sealed record YearsAdded(string[] Times, double Years) : Message;

    public sealed record DeathsOffCentre(double Deaths, double Censuses) : Message;

    public sealed record GroupsShared(int Groups, int OpenAge) : Message;

    public sealed record UnknownAgesSpread(double People) : Message;
}

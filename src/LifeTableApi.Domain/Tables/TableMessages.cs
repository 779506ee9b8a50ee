using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Tables;

internal static class TableMessages
{
    public sealed record ImpossibleRow(int Age, double Qx, double Ax) : Message;

    public sealed record GroupsWithNoDeaths(IReadOnlyList<int> Ages) : Message;

    public sealed record AdultMortalityFalls(IReadOnlyList<int> Ages) : Message;

    public sealed record ImplausibleA0(double A0, double Q0, double ExpectedA0) : Message;

    public sealed record ImplausibleAx(IReadOnlyList<int> Ages, IReadOnlyList<double> Ax) : Message;

    public sealed record OpenRateLow(double Rate, int OpenAge, double Expectancy) : Message;

    public sealed record ImplausibleE0(double E0, double Lowest, double Highest) : Message;

    public sealed record AgeBeforeTable(int FirstAge, int WantedAge) : Message;

    public sealed record TableExtended(int OpenAge) : Message;

    public sealed record GroupsSplit(int FirstNewAge) : Message;

    public sealed record SplitMovedExpectancy(double Before, double After) : Message;

    public sealed record SexCrossover(IReadOnlyList<int> Ages) : Message;

    public sealed record SexesHaveOtherAges(int FirstAge, int OpenAge) : Message;

    public sealed record SexRatioTakenAfterBirth(int FirstAge, double SexRatio) : Message;

    public sealed record SexRatioUnusual(double SexRatio, double Usual) : Message;
}

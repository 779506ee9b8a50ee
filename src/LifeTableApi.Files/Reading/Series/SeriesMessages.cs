using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Series;

internal static class SeriesMessages
{
    public sealed record EncodingAssumed(string Encoding) : Message;

    public sealed record NotANumber(string Cell, string Age, string Content) : Message;

    public sealed record DashReadAsZero(string Cell) : Message;

    public sealed record DecimalMarkAssumed(string Written, string Cell, double Value, Remedy OtherMark) : Message;

    public sealed record NumbersWithoutAge(IReadOnlyList<string> Cells) : Message;

    public sealed record NotAnAgeGroup(string Cell, string Label) : Message;

    public sealed record AgesWereDates(IReadOnlyList<string> Cells, IReadOnlyList<string> Groups) : Message;

    public sealed record SubtotalsLeftOut(IReadOnlyList<string> Cells) : Message;

    public sealed record LabelInCell(string Label, string Cell) : Message;

    public sealed record AgeCoveredTwice(int Age, LabelInCell First, LabelInCell Second, Remedy Example) : Message;

    public sealed record RowMissing(LabelInCell Before, LabelInCell After, int FirstAge, int LastAge) : Message;

    public sealed record AgesDisagree(string Cell, string Label, string OtherCell, string OtherLabel) : Message;

    public sealed record ClosedAtGap(string? Cell, int Age) : Message;

    public sealed record ValuesMissing(IReadOnlyList<string?> Cells, IReadOnlyList<int> Ages) : Message;

    public sealed record TooFewGroups(Remedy Example) : Message;

    public sealed record NoCommonGroups(IReadOnlyList<int> FirstAges, IReadOnlyList<int> SecondAges) : Message;

    public sealed record GroupsMerged(int Groups, int OpenAge) : Message;

    public sealed record NegativeCount(string? Cell, int Age, double Count) : Message;

    public sealed record LastGroupExtrapolated(int EndAge, int OpenAge) : Message;

    public sealed record LastGroupTakenAsOpen(int EndAge, int OpenAge) : Message;

    public sealed record RatioAgesUnknown(string? Cell, IReadOnlyList<int> Ages) : Message;

    public sealed record OpenRatioExtrapolated(string? Cell, double OpenRatio, int OpenAge) : Message;

    public sealed record BirthRatioMissing(string? FirstCell, string? OpenCell) : Message;

    public sealed record InfantRowsSummed(IReadOnlyList<string> Cells, double Sum) : Message;

    public sealed record InfantSubtotalUsed(IReadOnlyList<string> Cells, string? SubtotalCell, double Subtotal)
        : Message;

    public sealed record InfantsAdded(IReadOnlyList<string> Cells, double Count) : Message;

    public sealed record InfantsCountedOnce(string Cell, double Count) : Message;

    public sealed record InfantRowsLeftOut(IReadOnlyList<string> Cells) : Message;

    public sealed record InfantRowsAreNotCounts(IReadOnlyList<string> Cells) : Message;

    public sealed record InfantAgesMissing(double FromDay, double ToDay) : Message;

    public sealed record InfantAgesOverlap(string Cell, string OtherCell) : Message;

    public sealed record InfantRowsExceedSubtotal(
        IReadOnlyList<string> Cells,
        double Sum,
        string SubtotalCell,
        double Subtotal
    ) : Message;

    public sealed record LastGroupJudgedClosed(int LastAge, int EndAge) : Message;

    public sealed record OpenGroupAdded(string? Cell, int LastAge, int EndAge) : Message;

    public sealed record LastAxLeftOut(string? Cell, int LastAge) : Message;

    public sealed record AbsentDeathsAreNone(int Groups, IReadOnlyList<int> Ages) : Message;

    public sealed record DeathsRowLost(int Age, Remedy IfNone) : Message;

    public sealed record ClosedAtAbsentRow(int Age) : Message;

    public sealed record ZerosEndProbabilities(string? Cell, int Age) : Message;

    public sealed record OpenProbabilityReplaced(string? Cell, double Written, int OpenAge) : Message;

    public sealed record NegativeRate(string? Cell, int Age, double Rate) : Message;

    public sealed record UnknownAgesSpread(double First, double Second) : Message;
}

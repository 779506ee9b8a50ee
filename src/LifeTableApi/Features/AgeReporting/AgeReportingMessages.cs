using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.AgeReporting;

internal static class AgeReportingMessages
{
    public sealed record GroupEmpty(string Field, int Age, int LastAge, double People) : FieldMessage(Field);

    public sealed record NotWholeDecades(string Field, int From, int To) : FieldMessage(Field);

    public sealed record MyersAgesNotSingle(string Field, int From, int To, int LastAge) : FieldMessage(Field);

    public sealed record NoIndexFromAges(int Groups, int FirstAge, int LastAge) : Message;

    public sealed record AgeSexNeedsEachSex : Message;

    public sealed record ChartLacksData(ChartKind? Chart, ChartKind[] Charts) : Message;

    public sealed record SexNotGiven(Sex Asked, Sex Given) : Message;

    public sealed record UnknownAgeLeftOut(double People) : Message;
}

using LifeTableApi.Validation;

namespace LifeTableApi.Features.CauseDeleted;

internal static class CauseDeletedMessages
{
    public sealed record CauseExceedsAll(string Field, double? CauseDeaths, double? AllDeaths) : FieldMessage(Field);

    public sealed record CauseExceedsAllAtAge(string Field, int Age, double? CauseDeaths, double? AllDeaths)
        : FieldMessage(Field);

    public sealed record NotOneForEachAgeOfTable(string Field, int Count, IReadOnlyList<int> Ages)
        : FieldMessage(Field);
}

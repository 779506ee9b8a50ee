using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion.Censuses;

internal static class CensusMessages
{
    public sealed record AgesMissing(string Field, int[] Missing, int LowestOpenAge) : FieldMessage(Field);

    public sealed record IntervalOutOfBounds(string Field, DateOnly Second, DateOnly First) : FieldMessage(Field);
}

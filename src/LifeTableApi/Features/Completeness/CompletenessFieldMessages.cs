using LifeTableApi.Domain.Completeness;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Completeness;

internal static class CompletenessFieldMessages
{
    public sealed record AgesMissing(string Field, int[] Missing, int LowestOpenAge) : FieldMessage(Field);

    public sealed record OpenAgeNotAllowed(string Field, int OpenAge, int[] Allowed) : FieldMessage(Field);

    public sealed record NoPeople(string Field, int Age) : FieldMessage(Field);

    public sealed record NoOldestDeaths(string Field, int Age) : FieldMessage(Field);

    public sealed record TooManyDeaths(string Field, int Age, double Deaths, double Population) : FieldMessage(Field);

    public sealed record DateMissing(string Field) : FieldMessage(Field);

    public sealed record DatesOutOfOrder(string Field, DateOnly Second, DateOnly First) : FieldMessage(Field);

    public sealed record IntervalBesideDates(string Field) : FieldMessage(Field);

    public sealed record OnlyWithOneCensus(string Field) : FieldMessage(Field);

    public sealed record DeathsTooFar(string Field, double Midpoint, double MostYears, DateOnly Census)
        : FieldMessage(Field);

    public sealed record MethodNeedsTwoCensuses(string Field, CompletenessMethod Method, string[] Allowed)
        : FieldMessage(Field);

    public sealed record MethodNeedsOneCensus(string Field, CompletenessMethod Method, string[] Allowed)
        : FieldMessage(Field);

    public sealed record RangeUnusable(string Field, int? From, int? To, int LastAge) : FieldMessage(Field);

    public sealed record NoAgesLeftToChoose(string Field) : FieldMessage(Field);
}

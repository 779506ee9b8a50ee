using LifeTableApi.Validation;

namespace LifeTableApi.Features.AutomaticForecasts;

internal static class AutomaticMessages
{
    public sealed record InitialDateBesideYears(string Field, double Date) : FieldMessage(Field);
}

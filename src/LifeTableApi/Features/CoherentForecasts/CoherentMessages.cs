using LifeTableApi.Validation;

namespace LifeTableApi.Features.CoherentForecasts;

internal static class CoherentMessages
{
    public sealed record TooManyTables(string Field, int Tables, int Most) : FieldMessage(Field);

    public sealed record NameUnusable(string Field, int Longest) : FieldMessage(Field);
}

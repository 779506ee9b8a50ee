using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

internal static class LeeCarterMessages
{
    public sealed record YearsNotRising(string Field, double Year, double Previous) : FieldMessage(Field);
}

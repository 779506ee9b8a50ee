using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Validation;

internal static class MortalityMessages
{
    public sealed record RateAboveOne(string Field, int Age, double Rate, Text UnitHint) : FieldMessage(Field);

    public sealed record ProbabilityAboveOne(string Field, int Age, double? Probability, double One, Text UnitHint)
        : FieldMessage(Field);

    public sealed record NobodyLeft(string Field, int Age, double One) : FieldMessage(Field);

    public sealed record LastProbabilityNotOne(string Field, int Age, double? Probability, double One)
        : FieldMessage(Field);

    public sealed record SurvivorsIncrease(string Field, int Age, double? Survivors, double? Previous)
        : FieldMessage(Field);

    public sealed record DivideByThousand : Message;

    public sealed record StateUnit(Remedy PerThousand, Remedy PerHundredThousand) : Message;

    public sealed record CheckUnit(double Per) : Message;

    public sealed record NoSurvivors(string Field, int Age) : FieldMessage(Field);
}

using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

internal static class InversionMessages
{
    public sealed record L5FixedTwice(string Field, int Group, double Ax) : FieldMessage(Field);

    public sealed record OpenRatioOutOfBounds(string Field, int Age, double Ratio) : FieldMessage(Field);

    public sealed record WrongNumberOfRatios(string Field, int Count, int OpenAge, int Fewest, int Most)
        : FieldMessage(Field);

    public sealed record AgesNotThoseOfRatios(string Field, int LastAge) : FieldMessage(Field);

    public sealed record OpenFromNotAfterRatios(string Field, int? Given, int Count, int End) : FieldMessage(Field);

    public sealed record PersonYearsOnOtherRadix(string Field, int Age, double PersonYears, double Radix, double Most)
        : FieldMessage(Field);

    public sealed record PersonYearsJump(string Field, int Age, double? PersonYears, double? Previous)
        : FieldMessage(Field);

    public sealed record OnlyForFiveYearRatios(string Field) : FieldMessage(Field);

    public sealed record AgesNotThoseOfSingleYearRatios(string Field, int LastAge) : FieldMessage(Field);
}

using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Validation;

internal static class FieldMessages
{
    public sealed record Missing(string Field) : FieldMessage(Field);

    public sealed record MissingWord(string Field, string[] Words) : FieldMessage(Field);

    public sealed record OutOfBounds(string Field, double? Value, Text Rule) : FieldMessage(Field);

    public sealed record OutOfBoundsAtAge(string Field, int Age, double? Value, Text Rule) : FieldMessage(Field);

    public sealed record ClosedBounds(double Low, double High) : Message;

    public sealed record BoundsOpenBelow(double Low, double High) : Message;

    public sealed record BoundsOpenAbove(double Low, double High) : Message;

    public sealed record OpenBounds(double Low, double High) : Message;

    public sealed record NeedsOtherField(string Field, string Other) : FieldMessage(Field);

    public sealed record NeedsOption(string Field, Remedy Remedy) : FieldMessage(Field);

    public sealed record NeedsOneOfValues(string Field, Remedy Remedy, string[] OtherValues) : FieldMessage(Field)
    {
        public string Option => Remedy.Option;
    }

    public sealed record NoChoiceGiven(string Path, string[] Choices) : Message;

    public sealed record SeveralChoicesGiven(string Path, string[] Given, string[] Choices) : Message;

    public sealed record WrongLength(string Field, int Length, int Wanted) : FieldMessage(Field);

    public sealed record LengthOutOfBounds(string Field, int Length, int Fewest, int Most) : FieldMessage(Field);

    public sealed record AgesNotRising(string Field, int? Age, int? Previous) : FieldMessage(Field);

    public sealed record NotOneForEachAge(string Field, int Length, int Groups, int FirstAge, int OpenAge)
        : FieldMessage(Field);
}

namespace LifeTableApi.Validation;

internal static class LabelMessages
{
    public sealed record LabelNotOneShortLine(string Field, int MostCharacters) : FieldMessage(Field);
}

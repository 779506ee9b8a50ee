using LifeTableApi.Validation;

namespace LifeTableApi.Features.Overlays;

internal static class OverlayMessages
{
    public sealed record LabelNotOneShortLine(string Field, int MostCharacters) : FieldMessage(Field);
}

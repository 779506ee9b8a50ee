using LifeTableApi.Domain.Messages;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.StoredTables;

internal static class StoredTableMessages
{
    public sealed record SourceNotShortText(string Field, int Length, int MostCharacters) : FieldMessage(Field);

    public sealed record TableBuiltIn(string Name) : Message;

    public sealed record TableChanged(string Name, string Tag) : Message;

    public sealed record TableAbsent(string Name) : Message;
}

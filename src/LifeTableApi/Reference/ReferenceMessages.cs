using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Reference;

internal static class ReferenceMessages
{
    public sealed record NameNotAllowed(string Field, string Name, int MostCharacters) : FieldMessage(Field);

    public sealed record TableNotStored(string Name, Sex Sex) : Message;

    public sealed record VersionNotStored(string Name, Sex Sex, int Version) : Message;

    public sealed record SexesCombined(string Name) : Message;

    public sealed record ColumnsDisagree(string UsedColumn, string OtherColumn, int Age, double Built, double Sent)
        : Message;
}

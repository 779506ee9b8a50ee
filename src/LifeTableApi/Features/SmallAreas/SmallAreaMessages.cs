using LifeTableApi.Domain.Messages;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.SmallAreas;

internal static class SmallAreaMessages
{
    public sealed record NameUnusable(string Field, int Longest) : FieldMessage(Field);

    public sealed record AllOfUnknownAge(string Field, double Count) : FieldMessage(Field);

    public sealed record NothingToChart : Message;

    public sealed record SomeSetAside(int Tables) : Message;

    public sealed record TooManyTables(int Most) : Message;

    public sealed record LastGroupOpened(int Age, int End) : Message;

    public sealed record BroughtToUsualAges(int OwnOpenAge, int OpenAge) : Message;

    public sealed record AgesDiffer(string Name) : Message;

    public sealed record NoSuchKey(string Name, string Keys) : Message;

    public sealed record AlmostNobody(string Field, int Age, double People) : FieldMessage(Field);

    public sealed record CalledTotal(string Name) : Message;

    public sealed record OnlyForFiles(string Field) : FieldMessage(Field);
}

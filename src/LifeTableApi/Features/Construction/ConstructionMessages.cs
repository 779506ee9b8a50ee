using LifeTableApi.Domain.Messages;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

internal static class ConstructionMessages
{
    public sealed record UnitUnknown(string Field, double? Per) : FieldMessage(Field);

    public sealed record OpenExDiffersFromAx(string Field, double? OpenEx, double LastAx) : FieldMessage(Field);

    public sealed record GroupEmpty(string Field, int Age) : FieldMessage(Field);

    public sealed record MoreDeathsThanPeople(string Field, int Age, double? Deaths, double? Population)
        : FieldMessage(Field);

    public sealed record A0Measured(double A0, double Deaths) : Message;

    public sealed record BirthsBesideQ0(string Field) : FieldMessage(Field);

    public sealed record TooFewBirths(string Field, double Births, double InfantDeaths) : FieldMessage(Field);

    public sealed record TooFewGroupsToSmooth(string Field, int Groups, int Fewest) : FieldMessage(Field);

    public sealed record AxBesideSmoothing(string Field) : FieldMessage(Field);
}

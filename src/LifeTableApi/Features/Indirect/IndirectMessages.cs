using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Indirect;

internal static class IndirectMessages
{
    public sealed record NotAFiveYearGroup(string Field, int Age, int FirstAge, int LastAge) : FieldMessage(Field);

    public sealed record TooFewMothersAges(string Field, IReadOnlyList<int> Ages) : FieldMessage(Field);

    public sealed record TooFewAgesForFathers(string Field, IReadOnlyList<int> Ages) : FieldMessage(Field);

    public sealed record FamilyHasNoEquations(string Field, ModelFamily Family, IReadOnlyList<ModelFamily> Families)
        : FieldMessage(Field);

    public sealed record GroupEmpty(string Field, int Age, double? Value) : FieldMessage(Field);

    public sealed record MoreThanBorn(string Field, int Age, double? Value, double? Born) : FieldMessage(Field);

    public sealed record BirthsGiveNoMeanAge(string Field, double Total, int LastAge) : FieldMessage(Field);

    public sealed record NotAShare(string Field, int Age, double? Value) : FieldMessage(Field);

    public sealed record MoreThanRespondents(string Field, int Age, double? Value, double? Respondents)
        : FieldMessage(Field);

    public sealed record BothSexesAssumed : Message;

    public sealed record ParentDiffers(Parent Asked, Parent Stated) : Message;
}

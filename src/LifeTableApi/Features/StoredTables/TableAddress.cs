using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Reference;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.StoredTables;

/// <summary>The stored table that a route's path names.</summary>
internal sealed record TableAddress(string Name, Sex Sex)
{
    public const string Route = "{name}/{sex}";

    public static Parameter[] Parameters(string exampleName)
    {
        var name = Parameter.InPath("name", "The table's name.", exampleName);
        var sex = Parameter.InPath("sex", "The sex.", example: "male") with { Values = Words.All(typeof(Sex)) };
        return [name, sex];
    }

    public static TableAddress Parse(string name, string sexWord)
    {
        List<Fault> found = [];
        TableNames.Check("name", name, new Faults(found.Add));

        var sex = Words.Parse<Sex>(sexWord);
        if (sex is null)
        {
            var message = new HttpMessages.ValueNotAllowed("sex", Excerpt.Of(sexWord), Words.All(typeof(Sex)));
            found.Add(new Fault("sex", message));
        }

        if (found.Count > 0)
            throw ProblemException.Invalid(found);
        return new TableAddress(name, sex!.Value);
    }

    public ProblemException NotFound(int? version = null) =>
        new(ProblemCode.NotFound, TableNames.NotStored(Name, Sex, version));
}

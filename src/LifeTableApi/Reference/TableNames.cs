using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Problems;
using LifeTableApi.Validation;

namespace LifeTableApi.Reference;

/// <summary>The names of stored tables. They go into addresses and file names as they are.</summary>
internal static class TableNames
{
    private const int MostCharacters = 64;

    public static void Check(string field, string name, Faults faults)
    {
        if (!IsValid(name))
            faults.Add(new ReferenceMessages.NameNotAllowed(field, Excerpt.Of(name), MostCharacters));
    }

    /// <summary>What to say of a table, or of one version of it, that is not stored.</summary>
    public static Message NotStored(string name, Sex sex, int? version) =>
        version is null
            ? new ReferenceMessages.TableNotStored(name, sex)
            : new ReferenceMessages.VersionNotStored(name, sex, version.Value);

    private static bool IsValid(string name) =>
        name.Length is > 0 and <= MostCharacters
        && char.IsAsciiLetterOrDigit(name[0])
        && name.All(character => char.IsAsciiLetterOrDigit(character) || character is '-' or '_' or '.');
}

using LifeTableApi.Problems;
using LifeTableApi.Validation;

namespace LifeTableApi.Reference;

internal static class TableNames
{
    public static bool IsValid(string name) =>
        name.Length is > 0 and <= 64
        && char.IsAsciiLetterOrDigit(name[0])
        && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or '.');

    public static void Check(string field, string name, Faults faults)
    {
        if (IsValid(name))
            return;
        faults.Add(
            field,
            $"is '{Excerpt.Of(name)}'. A name has up to 64 unaccented letters, digits, dots, dashes and underscores, and starts with a letter or digit.",
            $"es '{Excerpt.Of(name)}'. Un nombre tiene hasta 64 letras sin acento, dígitos, puntos, guiones y guiones bajos, y empieza con letra o dígito."
        );
    }
}

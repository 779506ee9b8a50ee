using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Validation;

/// <summary>The checks that requests share. Each fault names the field, the age and the value.</summary>
internal sealed class Faults(Action<string, Text> report, string prefix = "")
{
    /// <summary>Faults listed in one answer.</summary>
    public const int Most = 500;

    public const int MostDates = 500;

    /// <summary>"(age 5-9) ", to open a message with; empty where the ages are unknown or too few.</summary>
    public static Text AgeLabel(AgeGrid? ages, int index) =>
        index < ages?.Count ? new($"(age {ages[index]}) ", $"(edad {ages[index]}) ") : new($"", $"");

    public Faults Under(string field) => new(report, $"{prefix}{field}.");

    /// <summary>The message goes on from the field's path, as in "mx[3] " + "is negative".</summary>
    public void Add(string field, FormattableString english, FormattableString spanish)
    {
        var (path, rest) = (prefix + field, new Text(english, spanish));
        report(path, new($"{path} {rest}", $"{path} {rest}"));
    }

    public bool Required<T>(string field, [System.Diagnostics.CodeAnalysis.NotNullWhen(true)] T? value)
    {
        if (value is not null)
            return true;
        if (Nullable.GetUnderlyingType(typeof(T)) is { IsEnum: true } words)
        {
            Add(
                field,
                $"is required. Use one of: {Words.All(words)}.",
                $"es obligatorio. Use uno de: {Words.All(words)}."
            );
        }
        else
        {
            Add(field, $"is required.", $"es obligatorio.");
        }
        return false;
    }

    /// <summary>True if the value is there and valid.</summary>
    public bool Within(string field, double? value, Bounds bounds)
    {
        if (value is not { } number || bounds.Contain(number))
            return value is not null;
        Add(field, $"is {number}, but must be {bounds.Rule}.", $"es {number}, pero debe ser {bounds.Rule}.");
        return false;
    }

    public bool RequiredWithin(string field, double? value, Bounds bounds) =>
        Required(field, value) && Within(field, value, bounds);

    /// <summary>An option that would otherwise be ignored.</summary>
    public void OnlyWith(string field, object? value, bool applies, string condition)
    {
        if (value is not null && !applies)
            Add(field, $"applies only with {condition}.", $"solo se aplica con {condition}.");
    }

    public bool ExactlyOne(params (string Name, object? Value)[] choices)
    {
        var (all, given) = (
            Array.ConvertAll(choices, choice => choice.Name),
            choices.Where(choice => choice.Value is not null).Select(choice => choice.Name).ToArray()
        );
        if (given.Length == 1)
            return true;
        var path = prefix.Length > 0 ? prefix[..^1] : given.LastOrDefault(all[0]);
        report(
            path,
            given.Length == 0
                ? new($"{path}: give one of {all}.", $"{path}: indique uno de {all}.")
                : new(
                    $"{path}: {given} can't go together. Give exactly one of {all}.",
                    $"{path}: {given} no pueden ir juntos. Indique exactamente uno de {all}."
                )
        );
        return false;
    }

    /// <summary>The grid, or null if the ages are faulty.</summary>
    public AgeGrid? Ages(string field, int?[]? ages, int fewest = 2)
    {
        if (!HasLength(field, ages, fewest, AgeGrid.OldestAge + 1))
            return null;
        var (valid, values) = (true, new int[ages.Length]);
        for (var i = 0; i < ages.Length; i++)
        {
            values[i] = ages[i] ?? -1;
            if (values[i] is >= 0 and <= AgeGrid.OldestAge && !(i > 0 && ages[i] <= ages[i - 1]))
                continue;
            valid = false;
            if (RequiredWithin($"{field}[{i}]", ages[i], new(0, AgeGrid.OldestAge)))
            {
                Add(
                    $"{field}[{i}]",
                    $"is {ages[i]}, after {ages[i - 1]}. Ages are each group's lower bound, and must rise.",
                    $"es {ages[i]}, tras {ages[i - 1]}. Las edades son el límite inferior de cada grupo, y deben crecer."
                );
            }
        }
        return valid ? new(values) : null;
    }

    /// <summary>True if there is a valid value for each age. Null ages were faulty, and are reported elsewhere.</summary>
    public bool Column(
        string field,
        [System.Diagnostics.CodeAnalysis.NotNullWhen(true)] double?[]? values,
        AgeGrid? ages,
        Bounds bounds
    ) => Column(field, values, ages, _ => bounds, allowNulls: false);

    /// <summary>Separation factors: inside their groups, or null. The last is life expectancy in the open group.</summary>
    public void Ax(string field, double?[]? ax, AgeGrid? ages)
    {
        if (ax is not null)
        {
            Column(
                field,
                ax,
                ages,
                i => ages is not null && i < ages.Open ? Bounds.Between(0, ages.Width(i)) : Bounds.Expectancy,
                allowNulls: true
            );
        }
    }

    /// <summary>A list that is not by age, such as dates.</summary>
    public bool List(
        string field,
        [System.Diagnostics.CodeAnalysis.NotNullWhen(true)] double?[]? values,
        int fewest,
        int most,
        Bounds bounds
    ) =>
        HasLength(field, values, fewest, most)
        && values
            .Select((value, i) => RequiredWithin($"{field}[{i}]", value, bounds))
            .ToList()
            .TrueForAll(valid => valid);

    public bool HasLength<T>(
        string field,
        [System.Diagnostics.CodeAnalysis.NotNullWhen(true)] T[]? values,
        int fewest,
        int most
    )
    {
        if (!Required(field, values))
            return false;
        if (values.Length >= fewest && values.Length <= most)
            return true;
        Text wanted = fewest == most ? new($"{most}", $"{most}") : new($"{fewest} to {most}", $"de {fewest} a {most}");
        Add(
            field,
            $"has {values.Length} values, but needs {wanted}.",
            $"tiene {values.Length} valores, pero necesita {wanted}."
        );
        return false;
    }

    private bool Column(string field, double?[]? values, AgeGrid? ages, Func<int, Bounds> boundsAt, bool allowNulls)
    {
        if (!Required(field, values))
            return false;
        var valid = values.Length == ages?.Count;
        if (!valid && ages is not null)
        {
            Add(
                field,
                $"has {values.Length} values, but there are {ages.Count} age groups, from {ages.FirstAge} to {ages.OpenAge}+.",
                $"tiene {values.Length} valores, pero hay {ages.Count} grupos de edad, de {ages.FirstAge} a {ages.OpenAge}+."
            );
        }
        for (var i = 0; i < Math.Min(values.Length, AgeGrid.OldestAge + 1); i++)
        {
            if (values[i] is { } value ? boundsAt(i).Contain(value) : allowNulls)
                continue;
            valid = false;
            var where = AgeLabel(ages, i);
            Add(
                $"{field}[{i}]",
                $"{where}is {values[i]}, but must be {boundsAt(i).Rule}.",
                $"{where}es {values[i]}, pero debe ser {boundsAt(i).Rule}."
            );
        }
        return valid;
    }
}

using System.Diagnostics.CodeAnalysis;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Validation;

/// <summary>
/// The checks of ages, of columns by age, and of other lists. Each fault names the field, the age and the value.
/// A null grid means that the ages were faulty: they are reported once, and the columns checked without them.
/// </summary>
internal static class ColumnRules
{
    /// <summary>Single years from 0 to the oldest age.</summary>
    public const int MostGroups = AgeGrid.OldestAge + 1;

    /// <summary>The grid, or null if the ages are faulty.</summary>
    public static AgeGrid? Ages(this Faults faults, string field, int?[]? ages, int fewest = 2)
    {
        if (!faults.HasLength(field, ages, fewest, MostGroups))
            return null;

        var areValid = true;
        for (var i = 0; i < ages.Length; i++)
        {
            var isInBounds = ages[i] is >= 0 and <= AgeGrid.OldestAge;
            var failsToRise = i > 0 && ages[i] <= ages[i - 1];
            if (isInBounds && !failsToRise)
                continue;

            areValid = false;
            if (faults.RequiredWithin($"{field}[{i}]", ages[i], Bounds.Age))
                faults.Add(new FieldMessages.AgesNotRising($"{field}[{i}]", ages[i], Previous: ages[i - 1]));
        }
        return areValid ? ages.Grid() : null;
    }

    /// <summary>True if there is a valid value for each age.</summary>
    public static bool Column(
        this Faults faults,
        string field,
        [NotNullWhen(true)] double?[]? values,
        [NotNullWhen(true)] AgeGrid? ages,
        Bounds bounds
    )
    {
        if (!faults.Required(field, values))
            return false;

        var isValid = faults.HasOneForEachAge(field, values, ages);
        for (var i = 0; i < values.Length && i < MostGroups; i++)
            isValid &= faults.WithinAtAge(field, i, values[i], ages, bounds);
        return ages is not null && isValid;
    }

    /// <summary>
    /// Separation factors: inside their groups, or null. The last is life expectancy in the open group.
    /// </summary>
    public static void Ax(this Faults faults, string field, double?[]? ax, AgeGrid? ages)
    {
        if (ax is null)
            return;

        faults.HasOneForEachAge(field, ax, ages);
        for (var i = 0; i < ax.Length && i < MostGroups; i++)
        {
            if (ax[i] is null)
                continue;

            var bounds = i < ages?.Open ? Bounds.Between(0, ages.Width(i)) : Bounds.Expectancy;
            faults.WithinAtAge(field, i, ax[i], ages, bounds);
        }
    }

    /// <summary>A list that is not by age, such as dates.</summary>
    public static bool List(
        this Faults faults,
        string field,
        [NotNullWhen(true)] double?[]? values,
        int fewest,
        int most,
        Bounds bounds
    )
    {
        if (!faults.HasLength(field, values, fewest, most))
            return false;

        var isValid = true;
        for (var i = 0; i < values.Length; i++)
            isValid &= faults.RequiredWithin($"{field}[{i}]", values[i], bounds);
        return isValid;
    }

    public static bool HasLength<T>(
        this Faults faults,
        string field,
        [NotNullWhen(true)] T[]? values,
        int fewest,
        int most
    )
    {
        if (!faults.Required(field, values))
            return false;
        if (values.Length >= fewest && values.Length <= most)
            return true;

        if (fewest == most)
            faults.Add(new FieldMessages.WrongLength(field, values.Length, Wanted: most));
        else
            faults.Add(new FieldMessages.LengthOutOfBounds(field, values.Length, fewest, most));
        return false;
    }

    private static bool HasOneForEachAge(this Faults faults, string field, double?[] values, AgeGrid? ages)
    {
        if (ages is null)
            return false;
        if (values.Length == ages.Count)
            return true;

        faults.Add(new FieldMessages.NotOneForEachAge(field, values.Length, ages.Count, ages.FirstAge, ages.OpenAge));
        return false;
    }

    private static bool WithinAtAge(
        this Faults faults,
        string field,
        int group,
        double? value,
        AgeGrid? ages,
        Bounds bounds
    )
    {
        if (value is not null && bounds.Contain(value.Value))
            return true;

        if (group < ages?.Count)
            faults.Add(new FieldMessages.OutOfBoundsAtAge($"{field}[{group}]", ages[group], value, bounds.Rule));
        else
            faults.Add(new FieldMessages.OutOfBounds($"{field}[{group}]", value, bounds.Rule));
        return false;
    }
}

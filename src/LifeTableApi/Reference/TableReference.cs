using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Features.Models;
using LifeTableApi.Http;
using LifeTableApi.Validation;

namespace LifeTableApi.Reference;

/// <summary>A table given by its columns. A result's table can be sent unchanged.</summary>
internal abstract record TableInput
{
    /// <summary>Each group's lower bound in years, rising. The last group is open.</summary>
    public int?[]? Age { get; init; }

    /// <summary>Survivors to the start of each group, on any radix. Taken before qx and mx.</summary>
    public double?[]? Lx { get; init; }

    /// <summary>The probability of dying in each group, in place of lx. The last is 1.</summary>
    public double?[]? Qx { get; init; }

    /// <summary>The death rate in each group, per person-year, in place of lx.</summary>
    public double?[]? Mx { get; init; }

    /// <summary>Mean years lived in each group by those who die in it; the last is life expectancy in the open group. The default rules fill any null.</summary>
    public double?[]? Ax { get; init; }

    /// <summary>Life expectancy in years. Only the last is read, where ax doesn't give it.</summary>
    public double?[]? Ex { get; init; }

    /// <summary>Accepted from a result's table, and recomputed.</summary>
    public double?[]? N { get; init; }

    /// <summary>Accepted from a result's table, and recomputed.</summary>
    public double?[]? Dx { get; init; }

    /// <summary>Accepted from a result's table, and recomputed.</summary>
    [JsonPropertyName("nLx")]
    public double?[]? PersonYears { get; init; }

    /// <summary>Accepted from a result's table, and recomputed.</summary>
    [JsonPropertyName("Tx")]
    public double?[]? Tx { get; init; }

    /// <summary>Accepted from a result's table, and not used.</summary>
    public double?[]? ExLower { get; init; }

    /// <summary>Accepted from a result's table, and not used.</summary>
    public double?[]? ExUpper { get; init; }

    /// <summary>The grid, or null if the ages are faulty.</summary>
    public AgeGrid? CheckColumns(Faults faults)
    {
        var ages = faults.Ages("age", Age);
        if ((Lx ?? Qx ?? Mx) is null)
            faults.ExactlyOne(("lx", null), ("qx", null), ("mx", null));
        if (Lx is not null)
            faults.Survivors("lx", Lx, ages);
        if (Qx is not null)
            faults.Probabilities(Qx, ages, null);
        if (Mx is not null)
            faults.Rates("mx", Mx, ages, null);
        if (Ex is not null)
            faults.Column("ex", Ex, ages, Bounds.Positive);
        faults.Ax("ax", Ax, ages);
        return ages;
    }
}

/// <summary>A whole table, by one of: its columns (age with lx, qx or mx), a stored name, or a model family.</summary>
internal sealed record TableReference : TableInput, IModelMatch
{
    /// <summary>The name of a stored table, such as celade-1982.</summary>
    public string? Stored { get; init; }

    /// <summary>With stored: an earlier version, as a result's method names it. The default is the current one.</summary>
    public int? Version { get; init; }

    /// <summary>A family of model tables, with one of e0, level, q0 and q5.</summary>
    public ModelFamily? Family { get; init; }

    /// <summary>Life expectancy at birth, in years. A model is matched to it; any other table is moved to it by a logit shift.</summary>
    public double? E0 { get; init; }

    /// <summary>With family: a Coale-Demeny level, from 1 to 25.</summary>
    public double? Level { get; init; }

    /// <summary>With family: the probability of dying in the first year.</summary>
    public double? Q0 { get; init; }

    /// <summary>With family: the probability of dying before age 5.</summary>
    public double? Q5 { get; init; }

    /// <summary>With family and q5: the probability of dying between 15 and 60.</summary>
    public double? AdultQ { get; init; }

    /// <summary>Checks a reference in a request. Returns its grid where its columns give one.</summary>
    public static AgeGrid? Check(string field, TableReference? table, Faults outer)
    {
        if (!outer.Required(field, table))
            return null;
        var faults = outer.Under(field);
        if (
            !faults.ExactlyOne(
                ("age", (object?)table.Age ?? table.Lx ?? table.Qx ?? table.Mx ?? table.Ax),
                ("stored", table.Stored),
                ("family", table.Family)
            )
        )
        {
            return null;
        }
        faults.OnlyWith("version", table.Version, table.Stored is not null, "stored");
        if (table.Family is not null)
        {
            table.CheckMatch(faults);
            return null;
        }

        foreach (
            var (name, value) in new[]
            {
                ("level", table.Level),
                ("q0", table.Q0),
                ("q5", table.Q5),
                ("adultQ", table.AdultQ),
            }
        )
        {
            faults.OnlyWith(name, value, false, "family");
        }
        faults.Within("e0", table.E0, Bounds.Expectancy);
        if (table.Stored is null)
            return table.CheckColumns(faults);
        TableNames.Check("stored", table.Stored, faults);
        faults.Within("version", table.Version, new(1, int.MaxValue));
        return null;
    }
}

/// <summary>Takes a bare name for a stored table.</summary>
internal sealed class NameOrTableConverter : JsonConverter<TableReference>
{
    public override TableReference? Read(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) =>
        reader.TokenType == JsonTokenType.String
            ? new() { Stored = reader.GetString() }
            : JsonSerializer.Deserialize<TableReference>(ref reader, options);

    public override void Write(Utf8JsonWriter writer, TableReference value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, options);
}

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
            $"is '{ShapeCheck.Shorten(name)}'. A name has up to 64 unaccented letters, digits, dots, dashes and underscores, and starts with a letter or digit.",
            $"es '{ShapeCheck.Shorten(name)}'. Un nombre tiene hasta 64 letras sin acento, dígitos, puntos, guiones y guiones bajos, y empieza con letra o dígito."
        );
    }
}

using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Reference;

/// <summary>What a table must be, wherever a request gives one.</summary>
internal static class TableReferenceRules
{
    private static readonly Bounds Versions = new(1, int.MaxValue);

    /// <summary>A required table reference. Returns its grid where its own columns give one.</summary>
    public static AgeGrid? Table(this Faults faults, string field, TableReference? table) =>
        faults.Required(field, table) ? CheckReference(table, faults.Under(field)) : null;

    /// <summary>The grid, or null if the ages are faulty.</summary>
    public static AgeGrid? CheckColumns(this TableInput table, Faults faults)
    {
        var ages = faults.Ages("age", table.Age);

        // Several may come together, as in a result's table, but one is needed.
        if (table is { Lx: null, Qx: null, Mx: null })
            faults.ExactlyOne(("lx", table.Lx), ("qx", table.Qx), ("mx", table.Mx));

        if (table.Lx is not null)
            faults.Survivors("lx", table.Lx, ages);
        if (table.Qx is not null)
            faults.Probabilities(table.Qx, ages, per: null);
        if (table.Mx is not null)
            faults.Rates("mx", table.Mx, ages, per: null);
        if (table.Ex is not null)
            faults.Column("ex", table.Ex, ages, Bounds.Positive);
        faults.Ax("ax", table.Ax, ages);
        return ages;
    }

    private static AgeGrid? CheckReference(TableReference table, Faults faults)
    {
        var anyColumn = (object?)table.Age ?? table.Lx ?? table.Qx ?? table.Mx ?? table.Ax;
        if (!faults.ExactlyOne(("age", anyColumn), ("stored", table.Stored), ("family", table.Family)))
            return null;

        faults.OnlyWith("version", table.Version, applies: table.Stored is not null, "stored");
        if (table.Family is not null)
        {
            table.CheckMatch(faults);
            return null;
        }

        faults.OnlyWith("level", table.Level, applies: false, "family");
        faults.OnlyWith("q0", table.Q0, applies: false, "family");
        faults.OnlyWith("q5", table.Q5, applies: false, "family");
        faults.OnlyWith("adultQ", table.AdultQ, applies: false, "family");
        faults.Within("e0", table.E0, Bounds.Expectancy);
        if (table.Stored is null)
            return table.CheckColumns(faults);

        TableNames.Check("stored", table.Stored, faults);
        faults.Within("version", table.Version, Versions);
        return null;
    }
}

using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Validation;

/// <summary>A request's columns as the domain takes them. Only for columns that have passed their rules.</summary>
internal static class CheckedColumns
{
    /// <param name="per">The unit to divide out, such as 1000.</param>
    public static double[] Values(this double?[]? column, double per = 1)
    {
        var values = new double[column!.Length];
        for (var i = 0; i < values.Length; i++)
        {
            // Adding zero turns -0 into 0.
            values[i] = column[i]!.Value / per + 0.0;
        }
        return values;
    }

    public static AgeGrid Grid(this int?[]? ages) => new(Array.ConvertAll(ages!, age => age!.Value));
}

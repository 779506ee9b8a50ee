using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>How far a column of q zigzags. It stands in for the graph of q that Moya judges by eye.</summary>
internal static class QxRoughness
{
    // Fourth differences are zero on any cubic, so they pass over the trend of ln q and magnify a zigzag.
    private const int Order = 4;

    // Moya expects q to be least at about 10–14, and to rise from there.
    private const int FirstAge = 10;

    // A table that opens below this age has too few groups from age 10, and starts a group sooner.
    private const int ShortTableOpenAge = 25;
    private const int ShortTableFirstAge = 5;

    // Keeps the logarithm finite where q is 0.
    private const double SmallestQx = 1e-300;

    /// <summary>The sum of squared fourth differences of ln(q/n); of a lower order where groups are few.</summary>
    public static double Of(AgeGrid ages, double[] qx)
    {
        var firstAge = ages.OpenAge < ShortTableOpenAge ? ShortTableFirstAge : FirstAge;
        Span<double> logs = stackalloc double[ages.Count];
        var count = 0;
        for (var i = 0; i < ages.Open; i++)
        {
            if (ages[i] < firstAge)
                continue;
            logs[count] = Math.Log(Math.Max(qx[i], SmallestQx) / ages.Width(i));
            count++;
        }

        var differences = logs[..count];
        for (var order = 0; order < Order && differences.Length > 1; order++)
            differences = DifferenceInPlace(differences);

        return Vectors.Dot(differences, differences);
    }

    /// <summary>Overwrites values with their first differences, which are one fewer.</summary>
    private static Span<double> DifferenceInPlace(Span<double> values)
    {
        for (var i = 0; i + 1 < values.Length; i++)
            values[i] = values[i + 1] - values[i];
        return values[..^1];
    }
}

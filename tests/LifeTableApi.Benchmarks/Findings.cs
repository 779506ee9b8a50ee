namespace LifeTableApi.Benchmarks;

internal static class Findings
{
    /// <summary>Prints a finding, marked with whether it met its target, and returns that.</summary>
    public static bool Report(string finding, bool met)
    {
        var mark = met ? "met" : "MISSED";
        Console.WriteLine($"{mark, -6} {finding}");
        return met;
    }

    /// <summary>Of an even number of values, the upper of the middle two.</summary>
    public static double Median(this IEnumerable<double> values)
    {
        var sorted = values.Order().ToArray();
        return sorted[sorted.Length / 2];
    }
}

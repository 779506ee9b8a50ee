namespace LifeTableApi.Files.Reading.Options;

/// <summary>The years of a series that are wanted, with both ends.</summary>
public sealed record YearSpan(int First, int Last)
{
    /// <summary>From 1950-2020, 1950- or -2020; null if it is none of those.</summary>
    public static YearSpan? Parse(string text)
    {
        if (text.Split('-', StringSplitOptions.TrimEntries) is not [var from, var to])
            return null;

        var first = from.Length == 0 ? 0 : Year(from);
        var last = to.Length == 0 ? DateOnly.MaxValue.Year : Year(to);
        return first <= last ? new YearSpan(first.Value, last.Value) : null;
    }

    public bool Holds(double year) => year >= First && Math.Floor(year) <= Last;

    private static int? Year(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var year) ? year : null;
}

namespace LifeTableApi.Tests;

/// <summary>One age group of the sample.</summary>
internal sealed record SampleGroup
{
    public required int Index { get; init; }

    public required int Age { get; init; }

    /// <summary>The next group's age; null for the open group.</summary>
    public required int? End { get; init; }

    public required double MaleRate { get; init; }

    public required double FemaleRate { get; init; }

    public required int People { get; init; }

    public int MaleDeaths => (int)Math.Round(People * MaleRate);

    /// <summary>The male rate, as a file has it.</summary>
    public string Male => $"{MaleRate:0.00000}";

    public string Female => $"{FemaleRate:0.00000}";

    /// <summary>0, 1-4… 85+.</summary>
    public string Label => Worded("0");

    public string Worded(string infants, string range = "{0}-{1}", string open = "{0}+")
    {
        if (Age == 0)
            return infants;

        return End is null ? string.Format(open, Age) : string.Format(range, Age, End - 1);
    }
}

using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>
/// The keys that two files have in common. They may call one "Year" and "Año", so its values count too.
/// </summary>
/// <param name="FirstNames">The names of those keys in the first file.</param>
/// <param name="SecondNames">Their names in the second, in the same order.</param>
/// <param name="IsOneToOne">Neither file has another key that varies, so no table can serve twice.</param>
internal sealed record SharedKeys(List<string> FirstNames, List<string> SecondNames, bool IsOneToOne)
{
    // Added to the share of values in common: a name counts for nearly as much as all of the values.
    private const double SameNameWeight = 0.9;

    public static SharedKeys Of(IReadOnlyList<KeySurvey> first, IReadOnlyList<KeySurvey> second)
    {
        var matches = first
            .SelectMany(one => second.Select(other => new KeyMatch(one, other)))
            .Where(match => match.PairsTables)
            .OrderByDescending(match => match.Score);

        List<string> firstNames = [];
        List<string> secondNames = [];
        foreach (var (one, other) in matches)
        {
            if (firstNames.Contains(one.Name) || secondNames.Contains(other.Name))
                continue;

            firstNames.Add(one.Name);
            secondNames.Add(other.Name);
        }

        var isOneToOne = VariesOnlyIn(firstNames, first) && VariesOnlyIn(secondNames, second);
        return new SharedKeys(firstNames, secondNames, isOneToOne);
    }

    /// <summary>A text that is the same for a table and its partner.</summary>
    /// <param name="names">Those of the shared keys in the table's own file.</param>
    public static string Signature(Sex? sex, IReadOnlyList<KeyValuePair<string, string>> key, List<string> names)
    {
        var values = names.Select(name => key.FirstOrDefault(part => part.Key == name).Value ?? "");
        return string.Join('\n', values.Select(KeySurvey.Comparable).Append(sex.ToString()));
    }

    /// <summary>What the first file calls a key of the second. A key that is not shared keeps its name.</summary>
    public string InFirstFile(string secondName)
    {
        var place = SecondNames.IndexOf(secondName);
        return place < 0 ? secondName : FirstNames[place];
    }

    private static bool VariesOnlyIn(List<string> names, IReadOnlyList<KeySurvey> keys) =>
        keys.All(key => !key.Varies || names.Contains(key.Name));

    private sealed record KeyMatch(KeySurvey One, KeySurvey Other)
    {
        private double Overlap { get; } = One.Overlap(Other);

        private bool HasSameName => KeySurvey.Comparable(One.Name) == KeySurvey.Comparable(Other.Name);

        public double Score => Overlap + (HasSameName ? SameNameWeight : 0);

        /// <summary>With no value in common, a name is enough only for a column that varies in both files.</summary>
        public bool PairsTables => Overlap > 0 || (HasSameName && One.Varies && Other.Varies && !One.IsIncidental);
    }
}

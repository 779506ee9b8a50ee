using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>
/// The keys that two files have in common. They may call one "Year" and "Año", so its values count too.
/// </summary>
/// <param name="FirstNames">The names of those keys in the first file.</param>
/// <param name="SecondNames">Their names in the second, in the same order.</param>
/// <param name="Forms">How each one's values are compared.</param>
/// <param name="IsOneToOne">Neither file has another key that varies, so no table can serve twice.</param>
internal sealed record SharedKeys(
    List<string> FirstNames,
    List<string> SecondNames,
    List<Func<string, string>> Forms,
    bool IsOneToOne
)
{
    // Added to the share of values in common: a name counts for nearly as much as all of the values.
    private const double SameNameWeight = 0.9;

    public static SharedKeys Of(IReadOnlyList<KeySurvey> first, IReadOnlyList<KeySurvey> second)
    {
        var secondForms = second.Select(WrittenKey.InEachForm).ToList();
        var matches = first
            .Select(WrittenKey.InEachForm)
            .SelectMany(one => secondForms.Select(other => BestMatch(one, other)))
            .Where(match => match.PairsTables)
            .OrderByDescending(match => match.Score)
            .ThenByDescending(match => match.IsPlain);

        List<string> firstNames = [];
        List<string> secondNames = [];
        List<Func<string, string>> forms = [];
        foreach (var (one, other) in matches)
        {
            if (firstNames.Contains(one.Key.Name) || secondNames.Contains(other.Key.Name))
                continue;

            firstNames.Add(one.Key.Name);
            secondNames.Add(other.Key.Name);
            forms.Add(one.Form);
        }

        var isOneToOne = VariesOnlyIn(firstNames, first) && VariesOnlyIn(secondNames, second);
        return new SharedKeys(firstNames, secondNames, forms, isOneToOne);
    }

    /// <summary>A text that is the same for a table and its partner.</summary>
    /// <param name="names">Those of the shared keys in the table's own file.</param>
    public string Signature(Sex? sex, IReadOnlyList<KeyValuePair<string, string>> key, List<string> names)
    {
        var values = names.Select(name => key.FirstOrDefault(part => part.Key == name).Value ?? "");
        return string.Join('\n', values.Zip(Forms, (value, form) => form(value)).Append(sex.ToString()));
    }

    /// <summary>What the first file calls a key of the second. A key that is not shared keeps its name.</summary>
    public string InFirstFile(string secondName)
    {
        var place = SecondNames.IndexOf(secondName);
        return place < 0 ? secondName : FirstNames[place];
    }

    private static bool VariesOnlyIn(List<string> names, IReadOnlyList<KeySurvey> keys) =>
        keys.All(key => !key.Varies || names.Contains(key.Name));

    /// <summary>A looser form is of no use where it makes two values of one file the same.</summary>
    private static KeyMatch BestMatch(WrittenKey[] one, WrittenKey[] other)
    {
        var usable = Enumerable
            .Range(0, one.Length)
            .Where(form => one[form].Values.Count == one[0].Values.Count)
            .Where(form => other[form].Values.Count == other[0].Values.Count);
        return usable.Select(form => new KeyMatch(one[form], other[form])).MaxBy(match => match.Overlap)!;
    }

    private sealed record WrittenKey(KeySurvey Key, Func<string, string> Form)
    {
        public HashSet<string> Values { get; } = [.. Key.Values.Select(Form)];

        public static WrittenKey[] InEachForm(KeySurvey key) =>
            [.. KeyForms.All.Select(form => new WrittenKey(key, form))];
    }

    private sealed record KeyMatch(WrittenKey One, WrittenKey Other)
    {
        /// <summary>The share of the smaller key's values that the other has too.</summary>
        public double Overlap { get; } =
            (double)One.Values.Count(Other.Values.Contains) / Math.Min(One.Values.Count, Other.Values.Count);

        public bool IsPlain => One.Form == KeyForms.All[0];

        private bool HasSameName => KeySurvey.Comparable(One.Key.Name) == KeySurvey.Comparable(Other.Key.Name);

        public double Score => Overlap + (HasSameName ? SameNameWeight : 0);

        /// <summary>With no value in common, a name is enough only for a column that varies in both files.</summary>
        public bool PairsTables =>
            Overlap > 0 || (HasSameName && One.Key.Varies && Other.Key.Varies && !One.Key.IsIncidental);
    }
}

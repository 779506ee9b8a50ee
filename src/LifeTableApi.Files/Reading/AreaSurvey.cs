using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>
/// What a region's tables show only together. A tabulation may have no row where nobody died, and a village's few
/// rows then look like wide groups. The other areas' rows tell them apart.
/// </summary>
public sealed class AreaSurvey
{
    private readonly HashSet<int> deathAges = [];
    private readonly HashSet<string> keysOfParts = [];
    private readonly HashSet<(Sex? Sex, int Keys)> kindsWithDeaths = [];
    private bool writesZeros;
    private bool hasUnpairedDeaths;

    public AreaSurvey(IEnumerable<TablePair> pairs)
    {
        foreach (var pair in pairs)
        {
            Tables++;
            if (pair.First is { } deaths)
                Note(deaths, isPaired: pair.IsWhole);
        }
    }

    public int Tables { get; }

    /// <summary>The keys in which a table is called a total, while other tables name its parts.</summary>
    public IEnumerable<string> KeysOfTotal(IEnumerable<KeyValuePair<string, string>> key) =>
        key.Where(part => keysOfParts.Contains(part.Key) && Heading.Parse(part.Value).IsTotal).Select(part => part.Key);

    /// <summary>
    /// Whether a population with no table of deaths had none. Where some deaths lack a population, the two may be one
    /// area spelt in two ways.
    /// </summary>
    public bool HadNoDeaths(RawTable people) =>
        !writesZeros
        && !hasUnpairedDeaths
        && !people.IsTotal
        && kindsWithDeaths.Contains((people.Sex, people.Key.Count));

    /// <summary>
    /// The deaths on the population's groups, with none where rows are absent. Null if none seems absent.
    /// </summary>
    /// <param name="deaths">Null for an area that <see cref="HadNoDeaths"/>.</param>
    public AgeSeries? WithAbsentRows(AgeSeries? deaths, AgeSeries people, WarningLog warnings)
    {
        var given = deaths?.RowsGiven() ?? [];
        var absent = people.Ages.Where(age => !given.ContainsKey(age)).ToArray();
        if (absent.Length == 0 || (deaths is not null && !MayOmitRows(deaths, given, people, absent)))
            return null;

        var message = new SeriesMessages.AbsentDeathsAreNone(absent.Length, [.. absent.Take(AbsentDeaths.AgesShown)]);
        warnings.Add(WarningCode.AbsentReadAsZero, absent[0], message);
        return people.WithCounts(
            [.. people.Ages.Select(age => given.GetValueOrDefault(age, 0))],
            deaths?.UnknownAge ?? 0
        );
    }

    /// <summary>As <see cref="AbsentDeaths"/> judges it: a gap between two large counts is a lost row.</summary>
    private static bool IsBesideFew(int age, Dictionary<int, double?> given)
    {
        var before = given.Where(row => row.Key < age).Select(row => row.Value).LastOrDefault();
        var after = given.Where(row => row.Key > age).Select(row => row.Value).FirstOrDefault();
        return before <= AbsentDeaths.MostBesideNone || after <= AbsentDeaths.MostBesideNone;
    }

    private bool MayOmitRows(AgeSeries deaths, Dictionary<int, double?> given, AgeSeries people, int[] absent) =>
        !writesZeros
        && given.Values.All(count => count > 0)
        && deaths.HasRowsOf(people)
        && absent.All(age => deathAges.Contains(age) && IsBesideFew(age, given));

    private void Note(RawTable deaths, bool isPaired)
    {
        keysOfParts.UnionWith(deaths.Key.Where(part => !Heading.Parse(part.Value).IsTotal).Select(part => part.Key));
        if (!isPaired)
        {
            hasUnpairedDeaths |= deaths.Sex is not null && !deaths.IsTotal;
            return;
        }

        kindsWithDeaths.Add((deaths.Sex, deaths.Key.Count));
        try
        {
            var rows = deaths.Read(warnings: []).RowsGiven();
            deathAges.UnionWith(rows.Keys);
            writesZeros |= rows.ContainsValue(0);
        }
        catch (FileFaultException)
        {
            // It fails again, by itself, when its own table is asked for.
        }
    }
}

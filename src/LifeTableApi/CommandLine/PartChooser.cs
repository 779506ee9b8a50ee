using LifeTableApi.Calculations;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.CommandLine;

/// <summary>
/// Finds which of several files is which part: by the name that the user gave it, then by its content, and last by its
/// place among the others.
/// </summary>
/// <param name="operation">Null where the files are to choose the calculation.</param>
internal sealed class PartChooser(Operation? operation, IReadOnlyList<InputFile> files)
{
    private static readonly Measure[] Counts = [Measure.Deaths, Measure.Population];
    private static readonly Measure[] Censuses = [Measure.First, Measure.Second];
    private static readonly Measure[] CensusesAndDeaths = [.. Censuses, Measure.Deaths];

    private IReadOnlyList<string> FileFields => operation?.FileInput?.Fields ?? [];

    private bool TakesDeaths =>
        operation?.FileInput?.Pair?.First == Measure.Deaths || (TakesCensuses && FileFields.Contains("deaths"));

    private bool TakesCensuses => FileFields.Contains("first.population");

    private int MostFiles
    {
        get
        {
            if (TakesDeaths && TakesCensuses)
                return CensusesAndDeaths.Length;
            return operation is null || TakesDeaths || TakesCensuses ? Counts.Length : 1;
        }
    }

    public void RequireFewEnough()
    {
        if (files.Count > MostFiles)
            throw new MisuseException(new RunMessages.TooManyFiles(files.Count, MostFiles));
    }

    /// <summary>The part of each file.</summary>
    public Measure[] Choose(IReadOnlyList<FileSigns> signs)
    {
        var chosen = files.Select(file => file.Part ?? Measure.Other).ToArray();
        var unnamed = Enumerable.Range(0, files.Count).Where(place => files[place].Part is null).ToList();
        var wanted = Parts(signs).Except(chosen).Take(unnamed.Count).ToList();

        if (unnamed.Count > 1 && wanted.Contains(Measure.Deaths))
        {
            var deaths = OfDeaths(unnamed, signs) ?? unnamed[wanted.IndexOf(Measure.Deaths)];
            chosen[deaths] = Measure.Deaths;
            unnamed.Remove(deaths);
            wanted.Remove(Measure.Deaths);
        }

        if (unnamed is [var one, var other] && signs[one].Date() > signs[other].Date())
            unnamed.Reverse();

        foreach (var (place, part) in unnamed.Zip(wanted))
            chosen[place] = part;
        return chosen;
    }

    /// <summary>The file whose words say so; or else the one with the smallest counts. Null if neither tells.</summary>
    private static int? OfDeaths(List<int> places, IReadOnlyList<FileSigns> signs)
    {
        var likeliest = places.GroupBy(place => signs[place].LeansToDeaths).MaxBy(alike => alike.Key)!.ToList();
        if (likeliest is [var only])
            return only;

        var totals = likeliest.ToDictionary(place => place, place => signs[place].Total());
        return totals.ContainsValue(null) ? null : totals.MinBy(total => total.Value).Key;
    }

    /// <summary>In the order in which files that show nothing are taken.</summary>
    private Measure[] Parts(IReadOnlyList<FileSigns> signs)
    {
        if (files.Count == CensusesAndDeaths.Length)
            return CensusesAndDeaths;
        if (operation is not null)
            return TakesDeaths ? Counts : Censuses;

        var named = files.Select(file => file.Part).OfType<Measure>().ToList();
        var areCensuses = named.Count > 0 ? named.Exists(Censuses.Contains) : signs.All(file => file.LeansToDeaths < 0);
        return areCensuses ? Censuses : Counts;
    }
}

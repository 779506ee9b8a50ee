using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Uploads;

namespace LifeTableApi.CommandLine;

/// <summary>
/// What a file shows of which part it is. Each sign is read only if it is asked for. A file that can't be read shows
/// none, and the batch will say what is wrong with it.
/// </summary>
internal sealed class FileSigns(Spool file, ReadOptions options)
{
    // Enough that two files in different orders both have places of every size among those summed.
    private const int TablesSummed = 1000;

    /// <summary>Above 0 if its words speak more of deaths than of people, and below 0 if less.</summary>
    public int LeansToDeaths => Evidence(Measure.Deaths) - Evidence(Measure.Population);

    private IReadOnlyList<HeldMeasure> Held =>
        field ??= Attempt(() => MeasureInventory.Of(file.OpenRead, options, CancellationToken.None)) ?? [];

    /// <summary>The sum of its counts.</summary>
    public double? Total() => Attempt<double?>(() => Tables().Take(TablesSummed).Sum(Sum));

    /// <summary>The date of its first table, taken as a census.</summary>
    public DateOnly? Date() => Attempt(() => Tables().Select(DateOf).FirstOrDefault());

    private static double Sum(RawTable table) => table.Read(warnings: []).Values.Sum() ?? 0;

    private static DateOnly? DateOf(RawTable table) => Censuses.DateOf(table, Measure.First, given: null, warnings: []);

    private static T? Attempt<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FileFaultException)
        {
            return default;
        }
    }

    /// <summary>A column's heading outweighs a title.</summary>
    private int Evidence(Measure measure) =>
        Held.FirstOrDefault(held => held.Measure == measure) switch
        {
            null => 0,
            { IsCertain: false } => 1,
            _ => 2,
        };

    private IEnumerable<RawTable> Tables()
    {
        var measure = LeansToDeaths > 0 ? Measure.Deaths : Measure.Population;
        return new DataFile(file.OpenRead, measure, holdsOnlyThis: true, options, CancellationToken.None).Tables();
    }
}

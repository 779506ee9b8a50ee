using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Registers;

/// <summary>Puts registered deaths together with the censuses of the same sex and keys.</summary>
/// <param name="censuses">Of the first census; or of populations, one or more for each sex and keys.</param>
public sealed class RegisterFiles(DataFile deaths, DataFile censuses)
{
    // Where a file has several first censuses, each time is another estimate. Otherwise time tells apart one
    // population's censuses, and its years of deaths.
    private readonly bool spansTime = censuses.Measure != Measure.First || !TablesOverTime.AreIn(censuses);

    public DataFile? Second { get; init; }

    /// <summary>Laid out as the deaths are.</summary>
    public DataFile? Migrants { get; init; }

    public IEnumerable<string> KeyNames => spansTime ? TablesOverTime.KeyNames(deaths) : deaths.KeyNames;

    /// <summary>In the order of the deaths, and then each census that no deaths belong to.</summary>
    public IEnumerable<RegisterTables> Populations()
    {
        var firsts = new Partners(censuses, deaths, spansTime);
        var seconds = Second is null ? null : new Partners(Second, deaths, spansTime);
        var migrants = Migrants is null ? null : new Partners(Migrants, deaths, spansTime);

        foreach (var years in TablesOverTime.Gather(deaths, spansTime))
        {
            yield return new RegisterTables(years.Key, years, firsts.Of(years))
            {
                Second = seconds?.Of(years),
                Migrants = migrants?.Of(years),
            };
        }

        foreach (var unused in firsts.Unused())
            yield return new RegisterTables(firsts.KeyOf(unused), deaths: null, new Match(censuses.Measure, [unused]));
    }
}

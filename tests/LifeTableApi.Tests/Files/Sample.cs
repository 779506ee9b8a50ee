using System.Globalization;
using SpreadCheetah;

namespace LifeTableApi.Tests;

/// <summary>
/// A small invented population, to be laid out in many ways. Its tables by the JSON route are the right answers.
/// </summary>
internal static class Sample
{
    public const int OpenAge = 85;

    private const double MaleExcess = 1.3;

    // People in the open group are older than those of a closed one would be.
    private const int OpenGroupExtraYears = 3;

    /// <summary>0, 1, 5, 10… 85.</summary>
    public static readonly SampleGroup[] Groups = [.. AllGroups()];

    public static string Plain => "Age,Male,Female\n" + Rows(group => $"{group.Label},{group.Male},{group.Female}");

    public static string DeathRows => Rows(group => $"{group.Label},{group.MaleDeaths}");

    public static string PeopleRows => Rows(group => $"{group.Label},{group.People}");

    /// <summary>A line for each age group.</summary>
    public static string Rows(Func<SampleGroup, string> line) =>
        string.Concat(Groups.Select(group => line(group) + "\n"));

    public static async Task<double> E0FromRates(this Api api, string sex)
    {
        var request = new JsonObject
        {
            ["sex"] = sex,
            ["age"] = Column(group => group.Age),
            ["mx"] = Column(group => sex == "male" ? group.MaleRate : group.FemaleRate),
        };
        var answer = await api.Client.Post("life-tables/from-rates", request);
        return answer.Json.E0();
    }

    public static async Task<double> MaleE0FromCounts(this Api api, int? unknownAgeDeaths = null)
    {
        var request = new JsonObject
        {
            ["sex"] = "male",
            ["age"] = Column(group => group.Age),
            ["deaths"] = Column(group => group.MaleDeaths),
            ["population"] = Column(group => group.People),
        };
        if (unknownAgeDeaths is not null)
            request["unknownAgeDeaths"] = unknownAgeDeaths;

        var answer = await api.Client.Post("life-tables/from-counts", request);
        return answer.Json.E0();
    }

    /// <summary>The line of a batch that must have exactly one.</summary>
    public static async Task<JsonNode> OnlyTable(this Api api, string route, object file)
    {
        var answer = await api.Client.Post("batch/" + route, file);
        return Assert.Single(answer.Lines);
    }

    /// <summary>Each sheet from comma-separated text, with numbers stored as numbers.</summary>
    public static async Task<byte[]> Workbook(params (string Name, string Text)[] sheets)
    {
        using var stream = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(stream, new() { DocumentProperties = null });
        foreach (var (name, text) in sheets)
        {
            await book.StartWorksheetAsync(name);
            foreach (var line in text.Split('\n'))
                await book.AddRowAsync(Array.ConvertAll(line.Split(','), CellOf));
        }
        await book.FinishAsync();
        return stream.ToArray();
    }

    private static DataCell CellOf(string text) =>
        double.TryParse(text, NumberStyles.Float, null, out var number) ? new DataCell(number) : new DataCell(text);

    private static JsonArray Column(Func<SampleGroup, double> value) =>
        [.. Groups.Select(group => JsonValue.Create(value(group)))];

    private static IEnumerable<SampleGroup> AllGroups()
    {
        int[] ages = [0, 1, .. Enumerable.Range(1, OpenAge / 5).Select(i => 5 * i)];
        foreach (var (i, age) in ages.Index())
        {
            var hazard = Hazard(age == OpenAge ? age + OpenGroupExtraYears : age);
            yield return new SampleGroup
            {
                Index = i,
                Age = age,
                End = age == OpenAge ? null : ages[i + 1],
                MaleRate = Math.Round(MaleExcess * hazard, 5),
                FemaleRate = Math.Round(hazard, 5),
                People = age == 0 ? 21_300 : 105_000 - 1100 * age,
            };
        }
    }

    /// <summary>A term that falls through childhood, a constant, and one that rises with age.</summary>
    private static double Hazard(int age) => 0.02 / (1 + 15 * age) + 0.0003 + 0.00005 * Math.Exp(0.092 * age);
}

using SpreadCheetah;

namespace LifeTableApi.Tests;

/// <summary>A small invented population, to be laid out in many ways. Its tables by the JSON route are the right answers.</summary>
internal static class Sample
{
    public static readonly int[] Ages = [0, 1, .. Enumerable.Range(1, 17).Select(i => 5 * i)];

    public static double Rate(int i, string sex) =>
        Math.Round(
            (sex == "male" ? 1.3 : 1) * (0.02 / (1 + 15 * Ages[i]) + 0.0003 + 0.00005 * Math.Exp(0.092 * Ages[i])),
            5
        );

    public static int People(int i) => i == 0 ? 21_300 : 105_000 - 1100 * Ages[i];

    public static int Deaths(int i, string sex) => (int)Math.Round(People(i) * Rate(i, sex));

    public static string Label(int i, string first = "0", string range = "{0}-{1}", string open = "{0}+") =>
        i == 0 ? first
        : i == Ages.Length - 1 ? string.Format(open, Ages[i])
        : string.Format(range, Ages[i], Ages[i + 1] - 1);

    /// <summary>A line for each age, given its index and its male and female rates.</summary>
    public static string Rows(Func<int, string, string, string> row) =>
        string.Concat(
            Ages.Select((_, i) => row(i, $"{Rate(i, "male"):0.00000}", $"{Rate(i, "female"):0.00000}") + "\n")
        );

    public static string Plain => "Age,Male,Female\n" + Rows((i, m, f) => $"{Label(i)},{m},{f}");

    public static async Task<double> E0FromRates(this Api api, string sex) =>
        (
            await api.Client.Post(
                "life-tables/from-rates",
                $$"""{"sex": "{{sex}}", "age": [{{string.Join(',', Ages)}}], "mx": [{{string.Join(',', Ages.Select((_, i) => Rate(i, sex)))}}]}"""
            )
        ).Json.E0();

    public static async Task<double> E0FromCounts(this Api api, string sex, string more = "") =>
        (
            await api.Client.Post(
                "life-tables/from-counts",
                $$"""{{{more}}"sex": "{{sex}}", "age": [{{string.Join(',', Ages)}}], "deaths": [{{string.Join(',', Ages.Select((_, i) => Deaths(i, sex)))}}], "population": [{{string.Join(',', Ages.Select((_, i) => People(i)))}}]}"""
            )
        ).Json.E0();

    /// <summary>Each sheet from comma-separated text, with numbers stored as numbers.</summary>
    public static async Task<byte[]> Workbook(params (string Name, string Text)[] sheets)
    {
        using var stream = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(stream, new() { DocumentProperties = null });
        foreach (var (name, text) in sheets)
        {
            await book.StartWorksheetAsync(name);
            foreach (var line in text.Split('\n'))
            {
                await book.AddRowAsync(
                    line.Split(',')
                        .Select(cell =>
                            double.TryParse(cell, System.Globalization.NumberStyles.Float, null, out var number)
                                ? new DataCell(number)
                                : new DataCell(cell)
                        )
                        .ToArray()
                );
            }
        }
        await book.FinishAsync();
        return stream.ToArray();
    }
}

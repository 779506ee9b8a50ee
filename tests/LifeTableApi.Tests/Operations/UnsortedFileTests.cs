using System.Globalization;
using System.Text;

namespace LifeTableApi.Tests;

/// <summary>A real process whose heap is smaller than the file's rows would be in memory.</summary>
public class UnsortedFileTests(UnsortedFileTests.SmallHeap server) : IClassFixture<UnsortedFileTests.SmallHeap>
{
    private const int Places = 1500;
    private const int OpenAge = 100;
    private const int NoteLength = 600;

    [Fact]
    public async Task A_file_sorted_by_age_gives_the_same_tables_as_one_sorted_by_place()
    {
        var rows = Enumerable.Range(0, Places).SelectMany(RowsOf).ToList();

        var sorted = await TablesOf(rows);
        var unsorted = await TablesOf(rows.OrderBy(row => row.Age));

        Assert.Equal(Places + 1, sorted.Length);
        Assert.Equal(sorted, unsorted);
    }

    private static IEnumerable<(int Place, int Age)> RowsOf(int place) =>
        Enumerable.Range(0, OpenAge + 1).Select(age => (place, age));

    private async Task<string[]> TablesOf(IEnumerable<(int Place, int Age)> rows)
    {
        // Long texts make the rows heavy, so that few are needed.
        var note = new string('n', NoteLength);
        using var file = new MemoryStream();
        file.Write("Place,Age,mx,Note\n"u8);
        foreach (var (place, age) in rows)
        {
            var rate = (0.0001 + place * 1e-8) * Math.Exp(0.08 * age);
            var line = string.Create(CultureInfo.InvariantCulture, $"P{place},{age},{rate:0.00000000},{note}\n");
            file.Write(Encoding.UTF8.GetBytes(line));
        }

        file.Position = 0;
        var url = new Uri("/api/v1/batch/from-rates?sex=male&keys=Place&columns=e0&format=csv", UriKind.Relative);
        using var body = new StreamContent(file);
        using var answer = await server.Client.PostAsync(url, body);
        var text = await answer.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        return text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    public sealed class SmallHeap : ProcessFixture
    {
        // 160 MB.
        private const string HeapBytesInHex = "A000000";

        protected override Task<ServiceProcess> StartAsync() =>
            ServiceProcess.StartAsync(Scratch.ConnectionString, ("DOTNET_GCHeapHardLimit", HeapBytesInHex));
    }
}

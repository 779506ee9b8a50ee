using System.Text;
using CsCheck;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Scratch;
using LifeTableApi.Files.Reading.Vocabulary;
using LifeTableApi.Testing;

namespace LifeTableApi.Files.Tests;

public class SpillingTests
{
    private static readonly string[] Ages = ["0", "1-4", "5-9", "10-14", "15+"];
    private static readonly string[] Places = ["Ávila", "Burgos", "Cádiz", "Soria", "León", "Lugo"];

    private readonly List<FileInMemory> files = [];

    [Theory]
    [InlineData(1)]
    [InlineData(200)]
    [InlineData(int.MaxValue)]
    public void Shuffled_rows_are_grouped_in_the_order_of_the_file_however_many_are_spilled(int bytesInMemory)
    {
        foreach (var shuffled in Gen.Shuffle(LinesOf(Places)).Cases(10))
        {
            var numbered = shuffled.Select((line, place) => $"{line};{place + 2}");
            var expected = numbered.GroupBy(line => line.Split(';')[0]).Select(table => table.ToArray());

            var tables = Open(Measure.Deaths, "Province", shuffled, bytesInMemory).Tables();

            Assert.Equal(expected, tables.Select(table => table.Run.Rows.Select(Numbered).ToArray()));
        }
        Assert.Equal(bytesInMemory < int.MaxValue, files.Count > 0);
        Assert.All(files, file => Assert.True(file.IsDisposed));
    }

    [Fact]
    public void Tables_that_wait_on_disk_meet_their_partners()
    {
        var deaths = Open(Measure.Deaths, "Province", LinesOf(Places), bytesInMemory: 1);
        var people = Open(Measure.Population, "Province", LinesOf([.. Places.Reverse()]), bytesInMemory: 1);

        var partners = new FilePair(deaths, people).Pairs().Select(pair => pair.Second!);

        Assert.Equal(LinesOf(Places), partners.SelectMany(table => table.Run.Rows).Select(Line));
        Assert.NotEmpty(files);
    }

    [Fact]
    public void Files_in_the_same_order_need_no_disk()
    {
        const int RoomForOneTable = 2000;
        var deaths = Open(Measure.Deaths, "Province", LinesOf(Places), RoomForOneTable);
        var people = Open(Measure.Population, "Province", LinesOf(Places), RoomForOneTable);

        Assert.Equal(Places.Length, new FilePair(deaths, people).Pairs().Count(pair => pair.IsWhole));
        Assert.Empty(files);
    }

    [Fact]
    public void A_series_on_disk_gives_the_same_tables_each_time()
    {
        var lines = LinesOf(["2001", "2002", "2003"]);
        var series = Assert.Single(TablesOverTime.Gather(Open(Measure.Deaths, "Year", lines, bytesInMemory: 1)));

        var tables = series.Tables;

        Assert.Equal(lines, tables.SelectMany(table => table.Run.Rows).Select(Line));
        Assert.Equal(tables, series.Dated().Select(dated => dated.Table));
        Assert.NotEmpty(files);
    }

    [Fact]
    public void A_row_on_disk_keeps_its_stored_numbers_its_origins_and_its_label()
    {
        var row = new Row(7, [Cell.OfPercent(1.0 / 3), Cell.Empty]) { Origins = [new(3, 4), new(300, 0)] };
        var shelf = new RowShelf(Scratch(bytesInMemory: 1));

        var fetched = Assert.Single(shelf.Fetch(shelf.Put([new AgeRow(row, AgeLabel.Remainder)])));

        Assert.Equal(row.Cells, fetched.Row.Cells);
        Assert.Equal(row.Origins, fetched.Row.Origins);
        Assert.Equal(AgeLabel.Remainder, fetched.Label);
    }

    [Fact]
    public void A_table_too_large_to_join_is_refused()
    {
        var piece = Open(Measure.Deaths, "Province", LinesOf(Places), int.MaxValue).Tables().First().Run;
        var count = (int)(FileLimits.TableMegabytes * FileLimits.Megabyte / piece.Bytes) + 1;

        var runs = RunGatherer.Gather(Enumerable.Repeat(piece, count), new ReadOptions(), ScratchSpace.None);

        Assert.IsType<ScratchMessages.TableTooLarge>(Assert.Throws<FileFaultException>(runs.First).Reason.Message);
    }

    private static string[] LinesOf(string[] keys) =>
        [.. keys.SelectMany(key => Ages.Select((age, place) => $"{key};{age};{key[0] + place}"))];

    private static string Line(AgeRow row) => string.Join(';', row.Row.Texts);

    private static string Numbered(AgeRow row) => $"{Line(row)};{row.Row.Number}";

    private DataFile Open(Measure measure, string key, string[] lines, int bytesInMemory)
    {
        var bytes = Encoding.UTF8.GetBytes($"{key};Age;{measure}\n{string.Join('\n', lines)}");
        var options = new ReadOptions { Sex = Sex.Male };
        return new DataFile(() => new MemoryStream(bytes), measure, holdsOnlyThis: true, options, default)
        {
            Scratch = Scratch(bytesInMemory),
        };
    }

    private ScratchSpace Scratch(int bytesInMemory) => new(NewFile) { BytesInMemory = bytesInMemory };

    private FileInMemory NewFile()
    {
        files.Add(new FileInMemory());
        return files[^1];
    }

    private sealed class FileInMemory : IScratchFile
    {
        private readonly List<byte> content = [];

        public bool IsDisposed { get; private set; }

        public long Length => content.Count;

        public void Append(ReadOnlySpan<byte> bytes) => content.AddRange(bytes);

        public Stream OpenRead() => new MemoryStream([.. content]);

        public void Dispose() => IsDisposed = true;
    }
}

using System.Text;
using CsCheck;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Testing;

namespace LifeTableApi.Files.Tests;

/// <summary>The passes together.</summary>
public class DataFileTests
{
    // Enough to reach well past the rows from which a sheet's shape is judged.
    private const int ManyAreas = 8000;

    private static readonly int[] Ages = [0, 1, 5, 10, 15];

    [Fact]
    public void Skimming_finds_the_same_runs_as_reading()
    {
        var file = Encoding.UTF8.GetBytes(LongFile(ManyAreas));
        var reader = new RunReader(() => new MemoryStream(file), new ReadOptions(), CancellationToken.None);

        var skimmed = reader.Skim().ToList();

        Assert.Contains(skimmed, run => run.SkippedRows > 0);
        Assert.Equal(reader.Read().Select(Outline), skimmed.Select(Outline));

        static (ulong, int) Outline(Run run) => (run.Identity, run.Length);
    }

    [Fact]
    public void A_sorted_file_gives_its_first_table_before_it_is_read_through()
    {
        var file = Encoding.UTF8.GetBytes(LongFile(ManyAreas));
        var stream = Stream.Null;
        var rates = new DataFile(Open, Measure.Mx, holdsOnlyThis: true, new ReadOptions(), CancellationToken.None);

        using var tables = rates.Tables().GetEnumerator();

        Assert.True(tables.MoveNext());
        Assert.InRange(stream.Position, 1, file.Length / 2);

        Stream Open()
        {
            stream = new MemoryStream(file);
            return stream;
        }
    }

    [Fact]
    public void The_order_of_a_long_files_rows_changes_no_table()
    {
        const int Areas = 4;
        var lines = LongFile(Areas).Split('\n');

        foreach (var shuffled in Gen.Shuffle(lines[1..]).Cases(30))
        {
            var tables = Open(string.Join('\n', [lines[0], .. shuffled]), Measure.Mx).Tables().ToList();

            Assert.Equal(Areas, tables.Count);
            Assert.All(tables, table =>
            {
                var area = int.Parse(table.Key.Single().Value);
                Assert.Equal(Ages.Select(age => (double?)Value(area, age)), table.Read([]).Values);
            });
        }
    }

    [Fact]
    public void Two_files_pair_by_key_and_leave_the_rest_alone()
    {
        var deaths = Open(LongFile(areas: 2, "deaths"), Measure.Deaths);
        var people = Open(LongFile(areas: 3, "population"), Measure.Population);

        var pairs = new FilePair(deaths, people).Pairs();

        Assert.Equal(
            [("1000", "1000"), ("1001", "1001"), (null, "1002")],
            pairs.Select(pair => (pair.First?.Key[0].Value, pair.Second?.Key[0].Value))
        );
    }

    private static int Value(int area, int age) => 100 * area + age;

    private static string LongFile(int areas, string heading = "mx")
    {
        var rows = Enumerable
            .Range(1000, areas)
            .SelectMany(area => Ages.Select(age => $"{area},male,{age},{Value(area, age)}"));
        return string.Join('\n', rows.Prepend($"area,sex,age,{heading}"));
    }

    private static DataFile Open(string text, Measure measure)
    {
        var file = Encoding.UTF8.GetBytes(text);
        return new DataFile(() => new MemoryStream(file), measure, holdsOnlyThis: true, new(), CancellationToken.None);
    }
}

using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using static LifeTableApi.Files.Tests.Regions.Grid;

namespace LifeTableApi.Files.Tests.Meaning;

public class RunCutterTests
{
    private static readonly Block BySex = Blocks.Under("Sex|Age|mx");
    private static readonly Block Unkeyed = Blocks.Under("Age|mx");

    [Fact]
    public void A_run_ends_where_a_key_changes()
    {
        var runs = Cut(Section(BySex, AgeRows(ageColumn: 1, "Male|0|0.1", "Male|1|0.2", "Female|0|0.3")));

        Assert.Equal(
            [
                [1, 2],
                [3],
            ],
            runs.Select(run => Numbers(run.Rows))
        );
    }

    [Theory]
    [InlineData("Mujeres", Sex.Female)]
    [InlineData("Total", Sex.Both)]
    [InlineData("2", null)]
    public void A_run_has_the_sex_that_its_key_states(string key, Sex? sex) =>
        Assert.Equal(sex, Cut(Section(BySex, AgeRows(ageColumn: 1, $"{key}|0|0.1"))).Single().KeyedSex);

    [Fact]
    public void A_sex_is_read_after_any_number_of_other_texts()
    {
        var others = Enumerable.Range(0, 1500).Select(code => $"{code}|0|0.1");

        var runs = Cut(Section(BySex, AgeRows(ageColumn: 1, [.. others, "Female|0|0.1"])));

        Assert.Equal(Sex.Female, runs[^1].KeyedSex);
    }

    [Fact]
    public void Pieces_of_one_table_have_one_identity()
    {
        var runs = Cut(Section(BySex, AgeRows(ageColumn: 1, "Male|0|0.1", "Female|0|0.2", "Male|1|0.3")));

        Assert.Equal(runs[0].Identity, runs[2].Identity);
        Assert.NotEqual(runs[0].Identity, runs[1].Identity);
    }

    [Theory]
    [InlineData("0", 0)]
    [InlineData("1", 1)]
    public void A_stray_between_tables_goes_below_only_if_the_first_age_is_lacking(string firstAge, int owner)
    {
        var rows = AgeRows("5|0.1", "Babies|0.2", $"{firstAge}|0.3");
        var below = Section(Blocks.Under("Age|mx", "Women"), [rows[2]]) with { Strays = [rows[1]] };

        var runs = Cut(Section(Unkeyed, [rows[0]]), below);

        Assert.Equal(owner, runs.FindIndex(run => run.Rows.Contains(rows[1])));
    }

    [Fact]
    public void Rows_that_no_key_parts_still_come_in_bounded_runs()
    {
        var runs = Cut(Section(Unkeyed, AgeRows([.. Enumerable.Repeat("0|0.1", 5000)])));

        Assert.Equal([2000, 2000, 1000], runs.Select(run => run.Length));
    }

    private static Section Section(Block block, List<AgeRow> rows) =>
        new(block, Strays: [], new DataRows(rows, rows[0]) { Restarts = true });

    private static List<Run> Cut(params Section[] sections) => [.. new RunCutter(new ReadOptions()).Runs(sections)];
}

using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;
using static LifeTableApi.Files.Tests.Regions.Grid;

namespace LifeTableApi.Files.Tests.Meaning;

public class ColumnClassifierTests
{
    private static readonly SheetProfile LongFile = new()
    {
        AgeColumn = 3,
        FirstValueColumn = 4,
        Columns =
        [
            Key("North", "South"),
            Key("H", "M"),
            Key("Deaths", "Population"),
            new ColumnProfile { IsNumeric = true },
            new ColumnProfile { IsNumeric = true },
        ],
    };

    [Theory]
    [InlineData("|2019||2020")]
    [InlineData("||2019||2020")]
    public void A_merged_heading_covers_its_columns(string top)
    {
        var roles = Classify(AgesAndValues(4), top, "Age|M|F|M|F");

        Assert.Equal(
            ["B: 2019 / M", "C: 2019 / F", "D: 2020 / M", "E: 2020 / F"],
            roles.Values.Select(column => column.Description)
        );
    }

    [Fact]
    public void Total_beside_the_sexes_is_both() =>
        Assert.Equal(
            [Sex.Both, Sex.Male, Sex.Female],
            Classify(AgesAndValues(3), "Age|Total|H|M").Values.Select(column => column.Sex)
        );

    [Fact]
    public void A_second_column_of_ages_holds_no_values()
    {
        var roles = Classify(AgesAndValues(3), "Age|Male|Age|Female");

        Assert.Equal([1, 3], roles.Values.Select(column => column.Index));
        Assert.Equal([2], roles.RepeatedAges);
    }

    [Fact]
    public void Keys_of_sex_and_measure_are_known_by_their_cells()
    {
        var roles = Classify(LongFile, "a|b|c|Age|Value");

        Assert.Equal(1, roles.SexKey);
        Assert.Equal(2, roles.MeasureKey);
    }

    [Fact]
    public void Keys_with_one_heading_get_different_names() =>
        Assert.Equal(
            ["Code", "Code (B)", "C"],
            Classify(LongFile, "Code|Code||Age|Value").Keys.Select(key => key.Name)
        );

    [Fact]
    public void The_users_word_outranks_a_heading()
    {
        var options = new ReadOptions { Columns = new Dictionary<Measure, string[]> { [Measure.Mx] = ["B"] } };

        var column = ColumnClassifier.Classify(Rows("Age|qx"), AgesAndValues(1), options).Values.Single();

        Assert.Equal(Certainty.Assigned, column.CertaintyOf(Measure.Mx));
        Assert.Equal(Certainty.None, column.CertaintyOf(Measure.Qx));
    }

    private static ColumnProfile Key(params string[] texts) =>
        new()
        {
            Texts = texts,
            LooksLikeKey = true,
            CouldBeKey = true,
        };

    private static ColumnRoles Classify(SheetProfile profile, params string[] header) =>
        ColumnClassifier.Classify(Rows(header), profile, new ReadOptions());
}

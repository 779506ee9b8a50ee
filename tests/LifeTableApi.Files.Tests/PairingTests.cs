using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Tests;

public class PairingTests
{
    [Theory]
    [InlineData("15 Pará|26 Acre", "ACRE|Para")]
    [InlineData("Pará (15)|Acre (26)", "26|15")]
    [InlineData("2019|2020", "1 July 2020|1 July 2019")]
    [InlineData("St. John's|Red-Hill", "Red Hill|St Johns")]
    public void Keys_written_differently_pair(string ofDeaths, string ofPeople)
    {
        var pairs = Files(ofDeaths, ofPeople).Pairs();

        Assert.Equal(ofPeople.Split('|').Reverse(), pairs.Select(pair => pair.Second?.Key[0].Value));
    }

    [Fact]
    public void Places_that_differ_only_in_their_codes_are_not_confused() =>
        Assert.Equal(
            [true, false],
            Files("1 Centro|2 Centro", "1 Centro|3 Norte").Pairs().Take(2).Select(pair => pair.IsWhole)
        );

    [Fact]
    public void Undivided_deaths_take_the_total_of_a_divided_population() =>
        Assert.Equal("Total", Files("Chile", "Urban|Total|Rural").Pairs().First().Second!.Key[0].Value);

    [Fact]
    public void Several_populations_with_no_total_are_refused() =>
        Assert.Throws<FileFaultException>(() => Files("Chile", "Urban|Rural").Pairs().First());

    [Fact]
    public void Deaths_and_people_of_different_years_are_warned_of()
    {
        WarningLog warnings = [];
        var deaths = TextFile.Keyed(Measure.Deaths, "Year", "2021");
        var files = new FilePair(deaths, TextFile.Keyed(Measure.Population, "Year", "2010"));

        files.WarnIfTimesDiffer(files.Pairs().Single(), warnings);

        Assert.Equal(WarningCode.KeysDiffer, Assert.Single(warnings).Code);
    }

    [Theory]
    [InlineData(1990, 1)]
    [InlineData(2019, 0)]
    public void Titles_are_warned_of_only_if_their_years_are_far_apart(int yearOfDeaths, int expected)
    {
        string[] rows = ["0-4;90", "5-9;80", "10-14;75", "15+;300"];
        var deaths = TextFile.Of(Measure.Deaths, [$"Registered in {yearOfDeaths}", "Age;Deaths", .. rows]);
        var people = TextFile.Of(Measure.Population, ["Census of 2020", "Age;Population", .. rows]);
        var files = new FilePair(deaths, people);
        WarningLog warnings = [];

        files.WarnIfTimesDiffer(files.Pairs().Single(), warnings);

        Assert.Equal(expected, warnings.Count(warning => warning.Code == WarningCode.KeysDiffer));
    }

    private static FilePair Files(string ofDeaths, string ofPeople) =>
        new(
            TextFile.Keyed(Measure.Deaths, "Region", ofDeaths.Split('|')),
            TextFile.Keyed(Measure.Population, "Area", ofPeople.Split('|'))
        );
}

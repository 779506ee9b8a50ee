using static LifeTableApi.Tests.Sample;

namespace LifeTableApi.Tests;

/// <summary>Deaths and population that come apart, on two sheets or in two files.</summary>
[Collection(nameof(SharedApi))]
public class PairedCountTests(Api api)
{
    [Fact]
    public async Task Two_sheets_pair_with_their_deaths_of_unknown_age()
    {
        var book = await Workbook(
            ("Defunciones", "Edad,Hombres\n" + DeathRows + "Ignorada,300"),
            ("Población", "Edad,Hombres\n" + PeopleRows)
        );

        var table = await api.OnlyTable("from-counts", book);

        Assert.Equal(await api.MaleE0FromCounts(unknownAgeDeaths: 300), table.E0(), 1e-9);
    }

    [Fact]
    public async Task Two_files_pair_by_their_keys_values()
    {
        var tables = await DeathsOfTwoYearsOverPeopleOfTheSecond();

        Assert.Equal(await api.MaleE0FromCounts(), tables[1].E0(), 1e-9);
    }

    [Fact]
    public async Task A_table_with_no_partner_fails_alone()
    {
        var tables = await DeathsOfTwoYearsOverPeopleOfTheSecond();

        Assert.Equal("unpaired-table", (string?)tables[0]["error"]!["code"]);
    }

    [Fact]
    public async Task A_population_with_no_deaths_is_only_warned_of()
    {
        var deaths = Rows(group => $"2020,{group.Label},{group.MaleDeaths}");
        var people = Rows(group => $"2020,{group.Label},{group.People}") + Rows(group => $"2021,{group.Label},900");

        var answer = await PostCounts("Year,Age,Male\n" + deaths, "Year,Age,Male\n" + people);

        Assert.Contains("tables-left-out", Assert.Single(answer.Lines).Warnings());
    }

    [Fact]
    public async Task Merging_to_common_groups_is_warned_of()
    {
        var tables = await DeathsOfTwoYearsOverPeopleOfTheSecond();

        Assert.Contains("groups-merged", tables[1].Warnings());
    }

    [Fact]
    public async Task Files_sent_the_wrong_way_round_are_refused()
    {
        var answer = await PostCounts(
            deaths: "Population\nAge,Male\n" + PeopleRows,
            population: "Deaths\nAge,Male\n" + DeathRows
        );

        answer.Expect(400, "ambiguous-file");
    }

    /// <summary>The files name their key differently, and the population splits the group 20-24.</summary>
    private async Task<JsonNode[]> DeathsOfTwoYearsOverPeopleOfTheSecond()
    {
        var deaths = Rows(group => $"2019,{group.Label},1") + Rows(group => $"2020,{group.Label},{group.MaleDeaths}");
        var people = Rows(group =>
            group.Age == 20
                ? $"2020,20-21,1000\n2020,22-24,{group.People - 1000}"
                : $"2020,{group.Label},{group.People}"
        );

        var answer = await PostCounts("Año,Edad,Hombres\n" + deaths, "Year,Age,Male\n" + people);
        return answer.Lines;
    }

    private Task<Answer> PostCounts(string deaths, string population)
    {
        var parts = new MultipartFormDataContent
        {
            { new StringContent(deaths), "deaths", "d.csv" },
            { new StringContent(population), "population", "p.csv" },
        };
        return api.Client.Post("batch/from-counts", parts);
    }
}

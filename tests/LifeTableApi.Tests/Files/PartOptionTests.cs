namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class PartOptionTests(Api api)
{
    private static string Deaths =>
        "Zona\tTramo\tDeaths\n" + Sample.Rows(group => $"North\t{group.Label}\t{group.MaleDeaths}");

    [Theory]
    [InlineData("deaths.separator=tab&population.separator=comma")]
    [InlineData("deaths.column.age=B&deaths.keys=A")]
    [InlineData("column.age=B&population.column.age=A")]
    [InlineData("separator=tab")]
    [InlineData("column.age=Tramo")]
    [InlineData("keys=Zona")]
    [InlineData("separator=tab&keys=Zona&column.age=Tramo")]
    public async Task An_option_for_the_deaths_leaves_the_population_alone(string options)
    {
        var table = (await Post(options)).Expect(200).Lines.Single();

        Assert.Equal(await api.MaleE0FromCounts(), table.E0(), 1e-9);
    }

    [Fact]
    public async Task A_column_that_neither_part_has_is_refused() =>
        Assert.Contains("Region", (await Post("keys=Region")).Expect(400).Detail);

    [Fact]
    public async Task A_bad_value_is_refused_under_its_parts_name() =>
        Assert.Contains("deaths.separator", (await Post("deaths.separator=dash")).Expect(400).Errors);

    private async Task<Answer> Post(string options)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Deaths), "deaths" },
            { new StringContent("Age,Population\n" + Sample.PeopleRows), "population" },
        };
        return await api.Client.Post("batch/from-counts?sex=male&" + options, form);
    }
}

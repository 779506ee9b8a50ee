namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class AnyTablesTests(Api api)
{
    [Fact]
    public async Task Counts_are_preferred_to_the_rates_beside_them()
    {
        var rows = Sample.Rows(group => $"{group.Label},{group.Male},{group.MaleDeaths},{group.People}");

        var table = await api.OnlyTable("tables?sex=male", "Age,mx,Deaths,Population\n" + rows);

        Assert.Equal(await api.MaleE0FromCounts(), table.E0(), 1e-9);
    }

    [Theory]
    [InlineData(3, "", "from-survivors")]
    [InlineData(3, "&column.mx=B", "from-rates")]
    [InlineData(8, "", "from-rates")]
    public async Task Survivors_are_preferred_only_to_rounded_rates(int decimals, string options, string route)
    {
        var ages = Enumerable.Range(0, 100);
        var rows = ages.Select(age =>
            FormattableString.Invariant($"{age},{Math.Round(Rate(age), decimals)},{Alive(age):0}")
        );

        var table = await api.OnlyTable("tables?sex=male" + options, "Age,mx,lx\n" + string.Join('\n', rows));

        Assert.Equal(route, (string?)table["method"]!["name"]);

        static double Rate(int age) => 0.001 + 0.00003 * Math.Exp(0.1 * age);
        static double Alive(int age) => 100_000 * Math.Exp(-Enumerable.Range(0, age).Sum(Rate));
    }

    [Fact]
    public async Task Rates_of_five_decimals_are_preferred_though_the_young_have_few_digits()
    {
        var rows = Enumerable
            .Range(0, 100)
            .Select(age => FormattableString.Invariant($"{age},{Rate(age):0.00000},{Alive(age):0}"));

        var table = await api.OnlyTable("tables?sex=male", "Age,mx,lx\n" + string.Join('\n', rows));

        Assert.Equal("from-rates", (string?)table["method"]!["name"]);

        static double Rate(int age) => 0.0001 + 0.00001 * Math.Exp(0.105 * age);
        static double Alive(int age) => 100_000 * Math.Exp(-Enumerable.Range(0, age).Sum(Rate));
    }

    [Fact]
    public async Task Numbers_that_nothing_names_are_refused_with_what_they_could_be()
    {
        var problem = (await api.Client.Post("batch/tables", Sample.Plain)).Expect(400, "ambiguous-file").Json;

        Assert.Equal("column.mx=B,C", (string?)problem["fixes"]![0]!["query"]);
    }
}

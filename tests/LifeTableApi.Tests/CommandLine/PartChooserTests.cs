using System.Text;
using LifeTableApi.Batches;
using LifeTableApi.CommandLine;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Uploads;

namespace LifeTableApi.Tests.CommandLine;

public sealed class PartChooserTests : IDisposable
{
    private static readonly BatchRoutes Routes = new(LifeTableApi.Operations.All);

    private readonly List<Spool> spools = [];

    private static string Deaths => "Deaths by age\nAge,Male\n" + Sample.DeathRows;

    private static string Unreadable => "nothing here";

    public void Dispose() => spools.ForEach(spool => spool.Dispose());

    [Fact]
    public void A_title_tells_the_deaths() =>
        Assert.Equal([Measure.Population, Measure.Deaths], Choose("from-counts", Unreadable, Deaths));

    [Fact]
    public void Files_that_show_nothing_are_taken_in_their_order() =>
        Assert.Equal([Measure.Deaths, Measure.Population], Choose("from-counts", Unreadable, Unreadable));

    [Theory]
    [InlineData("from-censuses")]
    [InlineData("tables")]
    public void The_earlier_census_is_the_first(string route) =>
        Assert.Equal([Measure.Second, Measure.First], Choose(route, Census(2010), Census(2000)));

    [Fact]
    public void Completeness_takes_two_censuses_and_the_deaths_in_any_order()
    {
        var parts = Choose("completeness", Census(2010), Deaths, Census(2000));

        Assert.Equal([Measure.Second, Measure.Deaths, Measure.First], parts);
    }

    [Fact]
    public void A_name_outranks_the_content()
    {
        InputFile[] files = [new("a", Measure.Population), new("b", Part: null)];

        var parts = new PartChooser(Routes.Named("from-counts"), files).Choose([
            SignsOf(Deaths),
            SignsOf(Census(2000)),
        ]);

        Assert.Equal([Measure.Population, Measure.Deaths], parts);
    }

    [Fact]
    public void A_route_of_one_file_refuses_two()
    {
        InputFile[] files = [new("a", Part: null), new("b", Part: null)];

        Assert.Throws<MisuseException>(new PartChooser(Routes.Named("from-rates"), files).RequireFewEnough);
    }

    private static string Census(int year) => $"Population, {year}\nAge,Male\n" + Sample.PeopleRows;

    private Measure[] Choose(string route, params string[] contents)
    {
        var operation = route == BatchRoutes.AnyTables ? null : Routes.Named(route);
        var chooser = new PartChooser(operation, [.. contents.Select(_ => new InputFile("file", Part: null))]);
        chooser.RequireFewEnough();
        return chooser.Choose([.. contents.Select(SignsOf)]);
    }

    private FileSigns SignsOf(string content)
    {
        var spool = new Spool(new SpoolShare(new SpoolQuota(megabytes: 1)));
        spools.Add(spool);
        spool.Append(Encoding.UTF8.GetBytes(content));
        return new FileSigns(spool, new ReadOptions());
    }
}

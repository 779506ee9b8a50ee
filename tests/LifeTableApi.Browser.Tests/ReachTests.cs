using System.Text.Json;

namespace LifeTableApi.Browser.Tests;

/// <summary>
/// The page's forms, held against the OpenAPI document. A new route or option fails here until it has one.
/// </summary>
public sealed class ReachTests(Workbench workbench) : PageTest(workbench)
{
    /// <summary>These read the user's files, and so are no calculations of their own.</summary>
    private static readonly string[] FileRoutes = ["batch/{route}", "file-previews"];

    /// <summary>The equations of the two surveys have no coefficients for this family.</summary>
    private static readonly string[] RefusedWords =
    [
        "child-mortality family=log-quadratic",
        "orphanhood family=log-quadratic",
    ];

    // One opening of the page serves all these tests.
    private static Calculation[]? listed;

    [BrowserFact]
    public async Task Every_route_has_a_way_in()
    {
        var reached = (await CalculationsAsync()).SelectMany(calculation => calculation.Routes);

        Assert.Empty(ApiDocument.Routes.Except(FileRoutes).Except(reached));
    }

    [BrowserFact]
    public async Task Every_option_has_a_control_or_comes_from_the_data()
    {
        var calculations = await CalculationsAsync();

        var lacking = Options().Where(option => !calculations.Any(calculation => calculation.Gives(option)));

        Assert.Equal("", string.Join(", ", lacking.Select(option => $"{option.Route} {option.Path}")));
    }

    [BrowserFact]
    public async Task Every_list_of_choices_has_all_the_words_of_its_option()
    {
        var calculations = await CalculationsAsync();

        var lacking = Options()
            .SelectMany(option =>
            {
                var offered = calculations.SelectMany(calculation => calculation.WordsFor(option)).ToList();
                var words = offered.Count > 0 ? option.Words.Except(offered) : [];
                return words.Select(word => $"{option.Route} {option.Path}={word}");
            });

        Assert.Equal("", string.Join(", ", lacking.Except(RefusedWords)));
    }

    [BrowserFact]
    public async Task Every_control_and_choice_has_words_for_people()
    {
        var fields = (await CalculationsAsync()).SelectMany(calculation => calculation.Fields).ToList();

        Assert.Empty(fields.Where(field => !field.HasLabel).Select(field => field.Name));
        Assert.Empty(fields.SelectMany(field => field.WordsWithoutTerm));
    }

    private static IEnumerable<RequestOption> Options() =>
        ApiDocument.Routes.Except(FileRoutes).SelectMany(ApiDocument.OptionsOf);

    private async Task<Calculation[]> CalculationsAsync()
    {
        listed ??= await ListCalculationsAsync();
        return listed;
    }

    private async Task<Calculation[]> ListCalculationsAsync()
    {
        await StartAsync();
        var script = await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "list-calculations.js"));
        var json = await Page.EvaluateAsync<string>(script);
        return JsonSerializer.Deserialize<Calculation[]>(json, JsonSerializerOptions.Web)!;
    }

    private sealed record Field(string Name, bool IsTable, bool HasLabel, string[] Words, string[] WordsWithoutTerm);

    private sealed record Calculation(string[] Routes, string[] Supplied, Field[] Fields)
    {
        public bool Gives(RequestOption option)
        {
            var wholes = Supplied.Concat(Fields.Where(field => field.IsTable).Select(field => field.Name));
            var isInWhole = wholes.Any(name => $"{option.Path}.".StartsWith($"{name}.", StringComparison.Ordinal));
            return Routes.Contains(option.Route) && (isInWhole || Fields.Any(field => field.Name == option.Path));
        }

        public IEnumerable<string> WordsFor(RequestOption option) =>
            Fields
                .Where(field => Routes.Contains(option.Route) && field.Name == option.Path)
                .SelectMany(field => field.Words);
    }
}

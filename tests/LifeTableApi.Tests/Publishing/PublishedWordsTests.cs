using System.Text.RegularExpressions;
using static LifeTableApi.Tests.Books;

namespace LifeTableApi.Tests;

/// <summary>A publication is for readers who know neither the API nor, perhaps, English.</summary>
[Collection(nameof(SharedApi))]
public partial class PublishedWordsTests(Api api)
{
    public static TheoryData<string> Routes => [.. Operations.All.Select(operation => operation.Route)];

    [Theory]
    [MemberData(nameof(Routes))]
    public async Task Every_route_tells_its_method_in_sentences(string route)
    {
        var book = await api.Print(route, JsonRequests.ExampleFor(route));

        Assert.Matches(@"^Method\nTables? \d.*\n[A-Z].{40,}\.\n", book.Method.Text);
        Assert.DoesNotContain("null", book.Text);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("es")]
    [InlineData("pt")]
    public async Task No_route_prints_a_name_of_the_API(string language)
    {
        var book = await EveryExample(language);

        Assert.Empty(ApiName().Matches(book.Text.Replace("LifeTableApi", "")).Select(name => name.Value));
    }

    [Theory]
    [InlineData("es")]
    [InlineData("pt")]
    public async Task No_route_prints_English_in_another_language(string language)
    {
        var book = await EveryExample(language);

        Assert.Empty(EnglishWord().Matches(book.Text).Select(word => word.Value));
    }

    [Fact]
    public async Task The_method_follows_the_choices_of_the_request()
    {
        var request = Town.With("""{"completeness": 0.8, "axRule": "reed-merrell", "closure": {"law": "kannisto"}}""");

        var method = (await api.Print(FromCounts, request)).Method.Text;

        Assert.All(["registration of 80%", "Reed and Merrell", "Kannisto's law"], words =>
            Assert.Contains(words, method)
        );
        Assert.DoesNotContain("Greville", method);
    }

    [Fact]
    public async Task A_warning_keeps_what_happened_and_loses_its_advice_on_options()
    {
        var request = JsonRequests.ExampleFor("life-tables/from-censuses").Without("q5", "births");
        var warnings = (await api.Client.Post("life-tables/from-censuses", request)).Json["warnings"]!.ToJsonString();

        var method = (await api.Print("life-tables/from-censuses", request)).Method.Text;

        Assert.Contains("to replace it", warnings);
        Assert.Contains("so e0 rests on a model.", method);
        Assert.DoesNotContain("to replace it", method);
    }

    [Fact]
    public async Task A_warning_about_one_input_names_it_in_words()
    {
        var request = JsonRequests
            .ExampleFor("comparisons")
            .With("""{"sex": "both", "first": {"family": "west", "e0": 60}}""");

        var book = await api.Print("comparisons", request, "&lang=es");

        Assert.Matches("Primera tabla.*modelo Oeste de Coale y Demeny", book.Method.Text);
    }

    /// <summary>A mark, a name in camel case or with dots, or an option's word.</summary>
    [GeneratedRegex(@"⟦.*|\b[a-z]{2,}[A-Z]\w*|\b[a-z]{3,}\.[a-z]{2,}|\b(from|un|lee|empirical|celade|ggb)-\w+")]
    private static partial Regex ApiName();

    [GeneratedRegex(
        @"\b(the|of|and|is|table|age|year|male|female|west|smooth|automatic|life)s?\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex EnglishWord();

    private async Task<PrintedBook> EveryExample(string language)
    {
        // An overlay's labels are its client's own words.
        var routes = Operations.All.Select(operation => operation.Route).Except(["overlays"]);
        var parts = new JsonArray([.. routes.Select(route => Part(route, JsonRequests.ExampleFor(route)))]);
        return new PrintedBook(
            await api.Client.Post($"publications?lang={language}", new JsonObject { ["parts"] = parts })
        );
    }
}

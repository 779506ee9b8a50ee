using static LifeTableApi.Tests.Books;

namespace LifeTableApi.Tests;

/// <summary>What the pages of a publication hold.</summary>
[Collection(nameof(SharedApi))]
public class PublishedTableTests(Api api)
{
    [Fact]
    public async Task A_book_opens_with_the_summary_and_the_method()
    {
        var book = await api.Print(FromCounts, Town);

        Assert.Equal(["Summary", "Method", "2. Females"], book.Sheets.Select(sheet => sheet.Name));
    }

    [Theory]
    [InlineData("q(x,n)", "qx")]
    [InlineData("L(x,n)", "nLx")]
    [InlineData("e(x)", "ex")]
    [InlineData("Upper", "exUpper")]
    public async Task A_column_has_the_unrounded_numbers_of_the_result(string heading, string field)
    {
        var result = (await api.Client.Post(FromCounts, Town)).Json;

        var book = await api.Print(FromCounts, Town);

        Assert.Equal(Cells(result["table"]![field]), book.Sheets[2].Column(heading));
    }

    [Theory]
    [InlineData("Deaths", "deaths")]
    [InlineData("Population", "population")]
    public async Task A_table_from_counts_prints_them_as_given(string heading, string field)
    {
        var book = await api.Print(FromCounts, Town.With("""{"completeness": 0.8}"""));

        Assert.Equal(Cells(Town[field]), book.Sheets[2].Column(heading));
    }

    [Fact]
    public async Task Counts_are_added_up_where_the_table_merges_their_groups()
    {
        var book = await api.Print(FromCounts, Town.With("""{"closure": {"law": "constant", "openAge": 80}}"""));

        Assert.Equal(221.0 + 389, book.Sheets[2].Column("Deaths")[^1]);
    }

    [Fact]
    public async Task Counts_that_cover_several_rows_are_printed_once_with_a_note()
    {
        var book = await api.Print(FromCounts, Town.With("""{"smoothing": {"method": "graduation"}}"""));

        Assert.Equal([21.0, 4.0, null, null, null, 3.0], book.Sheets[2].Column("Deaths")[..6]);
        Assert.Contains("covers those ages too", book.Sheets[2].Text);
    }

    [Theory]
    [InlineData("[0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]", "S(x−5,x)", "L(x,n)")]
    [InlineData("[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]", "S(x)", "L(x)")]
    public async Task On_even_groups_a_survival_ratio_leads_into_its_row(string ages, string ratios, string personYears)
    {
        var request = JsonRequests.ExampleFor("life-tables/regroup").With($$"""{"age": {{ages}}}""");

        var table = (await api.Print("life-tables/regroup", request)).Sheets[2];

        var lived = table.Column(personYears).Cast<double>().ToArray();
        Assert.Equal(lived[3] / lived[2], (double)table.Column(ratios)[3]!, tolerance: 1e-12);
    }

    [Fact]
    public async Task Every_table_has_the_title_the_source_and_the_notes()
    {
        var book = await api.Print(FromCounts, Town, "&title=Aldea&source=Registry&notes=Provisional");

        Assert.All([book.Summary, book.Sheets[2]], sheet =>
        {
            Assert.Equal("Aldea", sheet.Rows[0][0]);
            Assert.Contains("Source: Registry\nNote: Provisional", sheet.Text);
        });
    }

    [Fact]
    public async Task A_title_that_starts_like_a_formula_stays_text()
    {
        var book = await api.Print(FromCounts, Town, "&title=%3D1%2B1");

        Assert.Equal("=1+1", book.Summary.Rows[0][0]);
        Assert.Empty(book.Summary.Xml.Descendants(PrintedBook.Main + "f"));
    }

    [Theory]
    [InlineData("", "life-tables-females.xlsx")]
    [InlineData("&title=Ñuble, 2020&lang=es", "tablas-de-mortalidad-nuble-2020-mujeres.xlsx")]
    [InlineData("&title=Life tables of \"A/B\"", "life-tables-of-a-b-females.xlsx")]
    public async Task The_file_is_named_for_what_it_holds(string options, string name)
    {
        var book = await api.Print(FromCounts, Town, options);

        Assert.Equal(name, book.FileName);
    }

    [Fact]
    public async Task A_comparison_ends_with_the_whole_difference()
    {
        var request = JsonRequests.ExampleFor("comparisons");
        var difference = (double)(await api.Client.Post("comparisons", request)).Json["difference"]!;

        var book = await api.Print("comparisons", request);

        var total = book.Sheets[0].Rows.Single(row => row is ["Total", ..]);
        Assert.Equal(difference, (double)total[^1]!, tolerance: 1e-9);
    }

    [Fact]
    public async Task Indirect_estimates_open_with_the_recommended_figure()
    {
        var request = JsonRequests.ExampleFor("child-mortality");
        var recommended = (double)(await api.Client.Post("child-mortality", request)).Json["q5"]!;

        var book = await api.Print("child-mortality", request);

        Assert.Equal(recommended, book.Sheets[0].Rows.Single(row => row is ["Coale-Demeny West", ..])[1]);
    }

    [Fact]
    public async Task A_corrected_table_is_followed_by_the_estimates_of_completeness()
    {
        var request = JsonRequests.ExampleFor("completeness");
        var applied = (double)(await api.Client.Post("completeness", request)).Json["completeness"]!;

        var book = await api.Print("completeness", request);

        Assert.Equal(applied, book.Sheets[3].Rows.Single(row => row is ["Females", ..])[1]);
    }

    [Fact]
    public async Task No_page_parts_the_estimates_of_one_model()
    {
        var byAge = (await api.Print("child-mortality", JsonRequests.ExampleFor("child-mortality"))).Sheets[1];

        Assert.NotEmpty(byAge.Breaks);
        Assert.All(byAge.Breaks, rowsAbove => Assert.Equal("15–19", byAge.Rows[rowsAbove + 1][0]));
    }

    [Fact]
    public async Task An_index_of_age_reporting_has_its_verdict()
    {
        var book = await api.Print("age-reporting", JsonRequests.ExampleFor("age-reporting"));

        // The United Nations call a Whipple's index from 125 to 175 rough, and from 110 approximate.
        var indices = book.Sheets[0].Rows.Single(row => row is ["Males", ..]);
        Assert.InRange((double)indices[1]!, 110, 125);
        Assert.Equal("approximate", indices[2]);
    }

    [Fact]
    public async Task Characters_that_XML_cannot_hold_leave_the_book_readable()
    {
        var line = Town.With("""{"key": {"place": "'A\u0001/[B]\uffff'"}}""");

        var book = await api.Print("batch/from-counts", line, "&title=%01%3C%26&notes=%EF%BF%BF");

        Assert.Equal("2. Females ·  A   B", book.Sheets[2].Name);
    }

    [Fact]
    public async Task A_batch_sets_the_sexes_of_one_key_side_by_side()
    {
        string Line(string sex) =>
            Town.With($$$"""{"sex": "{{{sex}}}", "key": {"year": 2020, "town": "Alba"}}""").ToJsonString();

        var book = await api.Print("batch/from-counts", $"{Line("female")}\n{Line("male")}");

        Assert.Equal(["Alba, 2020"], book.Summary.Column("Life table"));
        Assert.Equal(["2, 3"], book.Summary.Column("Tables"));
    }

    [Fact]
    public async Task A_table_of_a_batch_that_fails_is_named_with_its_reason()
    {
        var failing = Town.With("""{"key": {"town": "Brisa"}, "years": -1}""");

        var book = await api.Print("batch/from-counts", $"{Town.ToJsonString()}\n{failing.ToJsonString()}");

        Assert.Contains("Some tables could not be calculated", book.Summary.Text);
        Assert.Matches(@"Brisa · Females\n.* is -1", book.Method.Text);
    }

    [Fact]
    public async Task With_only_e0_the_book_is_its_summary_with_the_intervals()
    {
        var book = await api.Print("small-areas", JsonRequests.ExampleFor("small-areas"), "&columns=e0");

        Assert.Equal(["Summary", "Method"], book.Sheets.Select(sheet => sheet.Name));
        Assert.All(book.Summary.Column("Lower"), bound => Assert.IsType<double>(bound));
    }

    [Theory]
    [InlineData("layout=publication", "layout")]
    [InlineData("format=xlsx&source=Registry", "source")]
    [InlineData("format=xlsx&title=Aldea", "title")]
    [InlineData(Layout + "&columns=single-year-ratios", "columns")]
    public async Task An_option_that_would_be_ignored_is_refused(string query, string option)
    {
        var answer = await api.Client.Post($"{FromCounts}?{query}", Town);

        Assert.Equal([option], answer.Expect(400, "invalid-request").Errors.Select(error => error.Key));
    }
}

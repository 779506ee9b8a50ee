using LifeTableApi.Batches;
using LifeTableApi.CommandLine;
using LifeTableApi.Domain.Messages;
using Microsoft.AspNetCore.WebUtilities;

namespace LifeTableApi.Tests.CommandLine;

public class ArgumentTests
{
    private static readonly BatchRoutes Routes = new(LifeTableApi.Operations.All);

    [Theory]
    [InlineData("sex", "male", "--sex", "male")]
    [InlineData("sex", "male", "--sex=male")]
    [InlineData("alpha", "-0.5", "--alpha", "-0.5")]
    [InlineData("title", "a=b: c", "--title=a=b: c")]
    [InlineData("title", "@home", "--title", "@home")]
    [InlineData("filter.Área: nombre", "Sur", "--filter.Área: nombre", "Sur")]
    public void An_option_reaches_the_query_as_it_was_typed(string name, string value, params string[] typed) =>
        Assert.Equal(value, QueryOf(typed)[name]);

    [Fact]
    public void Files_may_stand_among_the_options() =>
        Assert.Equal(["a", "-", "--b"], Arguments.Parse(["a", "--sex", "male", "-", "--", "--b"]).Operands);

    [Fact]
    public void A_setting_is_kept_out_of_the_query()
    {
        var options = OptionsOf("--ConnectionStrings:LifeTables=Data Source=x.db");

        Assert.Equal("Data Source=x.db", options.Settings["ConnectionStrings:LifeTables"]);
        Assert.DoesNotContain("x.db", options.Query.Value);
    }

    [Theory]
    [InlineData("xlsx", "-o", "T.XLSX")]
    [InlineData("ndjson", "--output", "t.jsonl")]
    [InlineData("json", "--output", "t.json", "--item", "1")]
    [InlineData("ndjson", "--output", "t.txt", "--format", "ndjson")]
    [InlineData("csv", "--output", "-")]
    public void The_format_follows_the_outputs_name(string format, params string[] typed) =>
        Assert.Equal(format, QueryOf(typed)["format"]);

    [Theory]
    [InlineData("--per needs a value", "--per", "--sex", "male")]
    [InlineData("--sex is given twice", "--sex", "male", "--sex", "female")]
    [InlineData("doesn't say which format", "-o", "t.xls")]
    [InlineData("doesn't say which format", "-o", "t.json")]
    [InlineData("Leave --format out", "-o", "t.xlsx", "--format", "csv")]
    [InlineData("--warnings is 'few'", "--warnings", "few")]
    public void Options_that_cannot_be_followed_are_refused(string reason, params string[] typed) =>
        Assert.Contains(reason, Assert.Throws<MisuseException>(() => OptionsOf(typed)).Message);

    [Theory]
    [InlineData("form-rates", "Did you mean 'from-rates'?")]
    [InlineData("counts", "Did you mean 'from-counts'?")]
    [InlineData("xyz", "These are: from-rates")]
    public void An_unknown_route_gets_a_suggestion(string typed, string advice) =>
        Assert.Contains(advice, Assert.Throws<MisuseException>(() => Routes.Require(typed)).Message);

    [Fact]
    public void A_route_may_be_written_as_in_the_API() =>
        Assert.Equal("automatic", Routes.Require("projections/automatic"));

    [Theory]
    [InlineData("⟦closure.law=automatic⟧", "--closure.law automatic")]
    [InlineData("⟦sheet=Hoja 1⟧", "--sheet \"Hoja 1\"")]
    [InlineData("⟦sheet=$(it's)⟧", @"--sheet '$(it'\''s)'")]
    [InlineData("⟦mx[3]⟧", "mx[3]")]
    [InlineData("⟦route:life-tables/from-counts⟧", "'run from-counts'")]
    [InlineData("⟦route:batch/from-rates?per=1000⟧", "'run from-rates --per 1000'")]
    public void A_name_in_a_message_is_worded_as_it_would_be_typed(string marked, string worded) =>
        Assert.Equal(worded, new Flags(Routes).In(marked));

    private static RunOptions OptionsOf(params string[] typed) => new(Arguments.Parse(typed), Language.English);

    private static Dictionary<string, string> QueryOf(string[] typed) =>
        QueryHelpers.ParseQuery(OptionsOf(typed).Query.Value).ToDictionary(pair => pair.Key, pair => $"{pair.Value}");
}

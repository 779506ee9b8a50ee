namespace LifeTableApi.Tests;

/// <summary>A form sends a part for every field, filled in or not.</summary>
[Collection(nameof(SharedApi))]
public class EmptyPartTests(Api api)
{
    private static readonly string Rates = Examples.Text("chile-1970-rates.csv");

    [Fact]
    public async Task Fields_that_were_left_empty_are_not_files()
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(""), "first" },
            { new StringContent(Rates), "file", "rates.csv" },
            { new StringContent(""), "deaths" },
            { new StringContent(""), "population" },
        };

        var answer = await api.Client.Post("batch/from-rates?sex=male", form);

        Assert.Equal(0.09573, (double)Assert.Single(answer.Lines)["table"]!["mx"]![0]!, tolerance: 1e-12);
    }

    [Fact]
    public async Task A_form_with_nothing_filled_in_is_refused()
    {
        using var form = new MultipartFormDataContent { { new StringContent(""), "file" } };

        var answer = await api.Client.Post("batch/from-rates?sex=male", form);

        Assert.True(answer.Expect(400, "invalid-request").Errors.ContainsKey("file"));
    }

    [Fact]
    public async Task A_chosen_file_that_is_empty_is_not_passed_over()
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Rates), "file", "rates.csv" },
            { new StringContent(""), "population", "population.csv" },
        };

        var answer = await api.Client.Post("batch/from-rates?sex=male", form);

        Assert.Contains("population", answer.Expect(400).Detail);
    }
}

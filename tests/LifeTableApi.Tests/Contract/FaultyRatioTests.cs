namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class FaultyRatioTests(Api api)
{
    private const string Route = "life-tables/from-survival-ratios";

    [Fact]
    public async Task Ratios_whose_e0_no_fit_can_keep_say_so()
    {
        var request = JsonRequests
            .ExampleFor(Route)
            .With("""{"survivalRatios": {"birth": 0.01, "ratios": [1, 1, 0.01, 0.001], "open": 0.999}}""")
            .With("""{"sex": "male", "method": "smooth"}""");

        var answer = await api.Client.Post(Route, request);

        Assert.Contains("e0-not-kept", answer.Expect(200).Json.Warnings());
    }

    [Fact]
    public async Task A_faulty_open_ratio_without_the_others_is_given_no_age()
    {
        var request = JsonRequests.ExampleFor(Route).With("""{"survivalRatios": {"birth": 0.9, "open": 2}}""");

        var answer = await api.Client.Post(Route, request);

        var message = answer.Expect(400).Errors["survivalRatios.open"]!.ToJsonString();
        Assert.DoesNotContain("(age", message, StringComparison.Ordinal);
    }
}

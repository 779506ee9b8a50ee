using System.Xml.Linq;

namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class ChartOutputTests(Api api)
{
    /// <summary>Each kind of chart, with a route that draws it and some words that it must show.</summary>
    private static readonly (string Route, string Chart, string Label)[] Kinds =
    [
        ("life-tables/from-counts", "qx", "log scale"),
        ("life-tables/from-counts", "lx", "lx (persons)"),
        ("life-tables/from-counts", "dx", "deaths per year of age"),
        ("life-tables/from-counts", "ax", "spread evenly"),
        ("life-tables/from-counts", "ex", "Interval"),
        ("projections", "e0", "Year"),
        ("projections", "fan", "Limit"),
        ("projections/by-sex", "gap", "Females minus males"),
        ("comparisons", "contributions", "+17.50"),
        ("overlays", "qx", "South"),
    ];

    public static IEnumerable<object[]> Charts => Kinds.Select(kind => new[] { kind.Route, kind.Chart });

    public static IEnumerable<object[]> Labels => Kinds.Select(kind => new[] { kind.Route, kind.Chart, kind.Label });

    [Theory]
    [MemberData(nameof(Labels))]
    public async Task A_chart_is_SVG_with_the_labels_of_its_kind(string route, string chart, string label)
    {
        var svg = await Draw(route, chart, title: "Chile");

        Assert.Contains(label, svg.Value);
    }

    [Theory]
    [MemberData(nameof(Charts))]
    public async Task Markup_in_a_title_stays_text(string route, string chart)
    {
        var svg = await Draw(route, chart, title: "<script>&");

        Assert.Contains("<script>&", svg.Value);
        Assert.DoesNotContain(svg.DescendantsAndSelf(), element => element.Name.LocalName == "script");
    }

    private async Task<XElement> Draw(string route, string chart, string title)
    {
        var path = $"{route}?chart={chart}&title={Uri.EscapeDataString(title)}";
        var answer = await api.Client.Post(path, JsonRequests.ExampleFor(route), ("Accept", "image/svg+xml"));
        return XElement.Parse(answer.Expect(200).Text);
    }
}

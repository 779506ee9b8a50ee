namespace LifeTableApi.Tests;

/// <summary>A key that starts like a spreadsheet formula, and holds the marks that CSV and XML must escape.</summary>
internal static class AwkwardKey
{
    public const string Place = """=HYPERLINK("x"), <b>;""";

    /// <summary>The from-counts example, which is of females, with that key.</summary>
    public static JsonObject Request()
    {
        var request = Examples.Request("from-counts");
        request["key"] = new JsonObject { ["place"] = Place };
        return request;
    }
}

namespace LifeTableApi.Tests;

/// <summary>Requests made from others, which are left as they were.</summary>
internal static class JsonRequests
{
    /// <summary>A fresh copy of a calculation's file in examples/.</summary>
    public static JsonObject ExampleFor(string route)
    {
        var operation = Operations.All.Single(operation => operation.Route == route);
        return Examples.Request(operation.Name);
    }

    /// <summary>A copy with some fields added or replaced.</summary>
    /// <param name="changes">A JSON object of those fields.</param>
    public static JsonObject With(this JsonObject request, string changes)
    {
        var copy = request.DeepClone().AsObject();
        foreach (var (name, value) in JsonNode.Parse(changes)!.AsObject())
            copy[name] = value?.DeepClone();

        return copy;
    }

    /// <summary>A copy with some fields left out.</summary>
    public static JsonObject Without(this JsonObject request, params string[] names)
    {
        var copy = request.DeepClone().AsObject();
        foreach (var name in names)
            copy.Remove(name);

        return copy;
    }
}

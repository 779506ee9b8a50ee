using System.Text.Json.Nodes;

namespace LifeTableApi.Testing;

/// <summary>The files of examples/, as the service ships them.</summary>
public static class Examples
{
    public static string PathOf(string file) => Path.Combine(AppContext.BaseDirectory, "wwwroot", "examples", file);

    public static string Text(string file) => File.ReadAllText(PathOf(file));

    /// <summary>A fresh copy of NAME.json, which the caller may change.</summary>
    public static JsonObject Request(string name) => JsonNode.Parse(Text(name + ".json"))!.AsObject();
}

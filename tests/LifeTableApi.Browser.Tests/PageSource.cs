using System.Text.Json;
using System.Text.RegularExpressions;

namespace LifeTableApi.Browser.Tests;

/// <summary>A place where the page asks for a message, and the names of the arguments that it gives.</summary>
internal sealed record MessageUse(string Key, string[] Arguments);

/// <summary>The page's catalogs and its uses of them, read from its files as the service ships them.</summary>
internal static partial class PageSource
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "wwwroot");

    public static string[] Languages() => ReadMessages<string[]>("languages");

    public static Dictionary<string, string> Catalog(string language) =>
        ReadMessages<Dictionary<string, string>>(language);

    /// <summary>All that spell out their key. Those whose key is put together can't be seen.</summary>
    public static IEnumerable<MessageUse> MessageUses()
    {
        var scriptFiles = Directory.EnumerateFiles(Folder, "*.js", SearchOption.AllDirectories);
        var scripts = string.Join('\n', scriptFiles.Select(File.ReadAllText));

        foreach (var word in Captures(TermCall(), scripts))
            yield return new MessageUse($"term.{word}", []);

        foreach (Match call in MessageCall().Matches(scripts))
        {
            var arguments = Captures(PropertyName(), call.Groups["values"].Value);
            yield return new MessageUse(call.Groups["name"].Value, [.. arguments]);
        }
    }

    /// <summary>The names between braces in a sentence, each once.</summary>
    public static IEnumerable<string> ArgumentsOf(string sentence) => Captures(Placeholder(), sentence).Distinct();

    /// <summary>Strictly, so that a key that stands twice is a fault.</summary>
    private static T ReadMessages<T>(string name)
    {
        var json = File.ReadAllText(Path.Combine(Folder, "messages", $"{name}.json"));
        return JsonSerializer.Deserialize<T>(json, JsonSerializerOptions.Strict)!;
    }

    private static IEnumerable<string> Captures(Regex pattern, string text) =>
        pattern.Matches(text).SelectMany(match => match.Groups["name"].Captures).Select(capture => capture.Value);

    // t("key"), t("key", { values })
    [GeneratedRegex("""\bt\(\s*"(?<name>[^"]*)"(,\s*(?<values>\{[^}]*\}))?""")]
    private static partial Regex MessageCall();

    // Each name in { name, name: value }
    [GeneratedRegex(@"[{,]\s*(?<name>\w+)\s*(?=[:,}])")]
    private static partial Regex PropertyName();

    // term("word")
    [GeneratedRegex("""\bterm\("(?<name>[^"]*)"\)""")]
    private static partial Regex TermCall();

    [GeneratedRegex(@"\{(?<name>[^{}]*)\}")]
    private static partial Regex Placeholder();
}

using System.Collections.Concurrent;
using System.Text.Json;

namespace LifeTableApi.Domain.Messages;

/// <summary>The kebab-case words by which options and codes are known to users.</summary>
public static class Words
{
    private static readonly ConcurrentDictionary<Enum, string> Known = new();

    public static string Of(Enum value) =>
        Known.GetOrAdd(value, key => JsonNamingPolicy.KebabCaseLower.ConvertName(key.ToString()));

    public static string[] All(Type options) => [.. Enum.GetValues(options).Cast<Enum>().Select(Of)];

    public static T? Parse<T>(string? word)
        where T : struct, Enum
    {
        foreach (var value in Enum.GetValues<T>())
        {
            if (Of(value) == word)
                return value;
        }
        return null;
    }
}

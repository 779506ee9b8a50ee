using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;

namespace LifeTableApi.Domain.Messages;

/// <summary>Finds a message's sentence in the catalogs that are compiled into the message's own assembly.</summary>
internal static class MessageCatalog
{
    private static readonly ConcurrentDictionary<(Type Message, Language Language), MessageTemplate> Templates = new();

    public static MessageTemplate Template(Type message, Language language) =>
        Templates.GetOrAdd((message, language), key => Load(key.Message, key.Language));

    public static PropertyInfo[] ArgumentsOf(Type message) =>
        message.GetProperties(BindingFlags.Public | BindingFlags.Instance);

    private static MessageTemplate Load(Type message, Language language)
    {
        var fileName = $"{message.DeclaringType?.Name}.{LanguageTags.Of(language)}.json";
        using var file = message.Assembly.GetManifestResourceStream(fileName)
            ?? throw new InvalidOperationException(
                $"The catalog {fileName}, for {message.Name}, is not in the assembly."
            );
        using var catalog = JsonDocument.Parse(file);

        if (!catalog.RootElement.TryGetProperty(message.Name, out var sentence))
            throw new InvalidOperationException($"The catalog {fileName} lacks {message.Name}.");

        return new MessageTemplate(sentence.ToString(), ArgumentsOf(message));
    }
}

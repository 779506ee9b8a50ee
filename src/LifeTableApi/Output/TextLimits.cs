using LifeTableApi.Files.Publishing;
using LifeTableApi.Problems;

namespace LifeTableApi.Output;

/// <summary>The lengths of a client's own words, on a chart or in a publication.</summary>
internal static class TextLimits
{
    public static IEnumerable<Fault> FaultsOf(Imprint imprint) =>
        [
            .. FaultsOf("title", imprint.Title, Imprint.LongestTitle),
            .. FaultsOf("source", imprint.Source, Imprint.LongestSource),
            .. FaultsOf("notes", imprint.Notes, Imprint.LongestNotes),
        ];

    public static IEnumerable<Fault> FaultsOf(string field, string? text, int mostCharacters) =>
        text?.Length > mostCharacters
            ? [new Fault(field, new PublishingMessages.TextTooLong(field, text.Length, mostCharacters))]
            : [];
}

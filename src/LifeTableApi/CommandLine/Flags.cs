using System.Text.RegularExpressions;
using LifeTableApi.Batches;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Options;
using Microsoft.AspNetCore.WebUtilities;

namespace LifeTableApi.CommandLine;

/// <summary>Words the API's names as they are typed at a prompt.</summary>
internal sealed partial class Flags(BatchRoutes routes)
{
    private const string ExpandedInDoubleQuotes = "$`\\\"!";

    private static readonly string[] Measures = [.. Enum.GetValues<Measure>().Select(ReadOptions.NameOf), "age"];

    /// <summary>The request's fields that the file fills. They and the measures are data, and no flags.</summary>
    public IReadOnlyList<string> FileFields { get; set; } = [];

    /// <summary>Such as --sex male --per 1000, from a fix's query string.</summary>
    public static string OfQuery(string query)
    {
        var options = QueryHelpers.ParseQuery(query);
        return string.Join(' ', options.Select(option => Of(option.Key, option.Value.ToString())));
    }

    public string Of(Mention mention)
    {
        if (mention.IsRoute)
            return OfRoute(mention.Name);
        if (!IsData(mention.Name))
            return Of(mention.Name, mention.Value);

        return mention.Value is null ? mention.Name : $"{mention.Name}: {mention.Value}";
    }

    /// <summary>A publication's messages come marked, since the book has its own words for the names.</summary>
    public string In(string message) => Mention.ReplaceMarks(message, Of);

    private static string Of(string option, string? value) =>
        value is null ? Quoted("--" + option) : $"{Quoted("--" + option)} {Quoted(value)}";

    /// <summary>Single quotes alone keep a shell from expanding $ and `, but Windows knows only double ones.</summary>
    private static string Quoted(string word)
    {
        if (PlainWord().IsMatch(word))
            return word;

        return word.AsSpan().ContainsAny(ExpandedInDoubleQuotes) ? $"'{word.Replace("'", @"'\''")}'" : $"\"{word}\"";
    }

    [GeneratedRegex(@"^[\w.,:+\-/\[\]]+$")]
    private static partial Regex PlainWord();

    /// <summary>A fix's route may come with a query string.</summary>
    private string OfRoute(string route)
    {
        var parts = route.Split('?', 2);
        var command = $"{Commands.Run} {routes.NameOf(parts[0])}";
        return parts is [_, var query] ? $"'{command} {OfQuery(query)}'" : $"'{command}'";
    }

    private bool IsData(string path)
    {
        var name = path.Split('[')[0];
        return Measures.Contains(name) || FileFields.Contains(name);
    }
}

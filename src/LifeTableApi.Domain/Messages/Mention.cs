using System.Text.RegularExpressions;

namespace LifeTableApi.Domain.Messages;

/// <summary>A field, an option or a route that a message names, for a front end to put in its own words.</summary>
/// <param name="Name">Such as closure.law, dates[0] or life-tables/from-counts.</param>
/// <param name="Value">The value that goes with an option, as a query string takes it; null if it has none.</param>
/// <param name="Plain">What a client of the HTTP API reads in its place.</param>
public sealed partial record Mention(string Name, string? Value, string Plain)
{
    internal const char Opening = '⟦';
    internal const char Closing = '⟧';
    internal const string RoutePrefix = "route:";

    public bool IsRoute { get; init; }

    /// <summary>Words each name in a message that was written for <see cref="Audience.OfMarks"/>.</summary>
    public static string ReplaceMarks(string marked, Func<Mention, string> naming) =>
        Mark().Replace(marked, mark => naming(Of(mark.Groups["content"].Value)));

    internal static Mention Of(Remedy remedy)
    {
        // A body's [2020, 2021] is a query's 2020,2021.
        var isList = remedy.Place == OptionPlace.Body && remedy.Value.StartsWith('[');
        var value = isList ? remedy.Value.Trim('[', ']').Replace(" ", "") : remedy.Value;
        return new Mention(remedy.Option, value, remedy.ToString());
    }

    /// <summary>A user's own text, such as a column's heading, with nothing left that could pass for a mark.</summary>
    internal static string WithoutMarks(string text) => text.Replace(Opening, '[').Replace(Closing, ']');

    /// <summary>Such as ⟦column.mx=B⟧ or ⟦route:small-areas⟧. The first equals sign ends the name.</summary>
    internal string Marked()
    {
        var name = IsRoute ? RoutePrefix + Name : Name.Replace('=', '＝');
        var content = Value is null ? name : $"{name}={Value}";
        return Opening + WithoutMarks(content) + Closing;
    }

    private static Mention Of(string marksContent)
    {
        if (marksContent.StartsWith(RoutePrefix, StringComparison.Ordinal))
        {
            var route = marksContent[RoutePrefix.Length..];
            return new Mention(route, Value: null, route) { IsRoute = true };
        }

        var parts = marksContent.Split('=', 2);
        return new Mention(parts[0], parts.ElementAtOrDefault(1), marksContent);
    }

    [GeneratedRegex("⟦(?<content>[^⟧]*)⟧")]
    private static partial Regex Mark();
}

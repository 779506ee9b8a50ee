using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace LifeTableApi.Domain.Messages;

/// <summary>
/// One message in one language, such as "a0 is {a0:0.###}. Give ⟦q0⟧." A brace itself is written twice.
/// The marks are found here, before any argument is filled in, so no argument can make or break one.
/// </summary>
internal sealed partial class MessageTemplate
{
    private readonly PropertyInfo[] arguments;
    private readonly List<Func<object?[], Wording, string>> pieces = [];

    public MessageTemplate(string sentence, PropertyInfo[] arguments)
    {
        this.arguments = arguments;

        var start = 0;
        foreach (Match mark in Mark().Matches(sentence))
        {
            AddProse(sentence[start..mark.Index]);
            AddMark(mark);
            start = mark.Index + mark.Length;
        }
        AddProse(sentence[start..]);
    }

    public string Fill(Message message, Wording wording)
    {
        var values = Array.ConvertAll(arguments, argument => argument.GetValue(message));
        return string.Concat(pieces.Select(piece => piece(values, wording)));
    }

    /// <summary>⟦name⟧, ⟦name=value⟧ or ⟦route:name⟧, each with an optional |plain; or the argument {field}.</summary>
    [GeneratedRegex(
        @"⟦(?<route>route:)?(?<name>[^=|⟧]*)(=(?<value>[^|⟧]*))?(\|(?<plain>[^⟧]*))?⟧|(?<!\{)(?<name>\{field\})"
    )]
    private static partial Regex Mark();

    [GeneratedRegex(@"\{\{|\{(?<name>\w+)")]
    private static partial Regex Placeholder();

    private void AddProse(string prose)
    {
        if (prose.Length == 0)
            return;

        var format = Parse(prose);
        pieces.Add((values, wording) => string.Format(wording, format, values));
    }

    private void AddMark(Match mark)
    {
        var named = Placeholder().Matches(mark.Value).Select(placeholder => placeholder.Groups["name"]);
        var template = new MarkTemplate(Parse(mark.Groups["name"].Value))
        {
            Value = ParseIfThere(mark.Groups["value"]),
            Plain = ParseIfThere(mark.Groups["plain"]),
            IsRoute = mark.Groups["route"].Success,
            Positions = [.. named.Where(name => name.Success).Select(name => PositionOf(name.Value))],
        };
        pieces.Add(template.Fill);
    }

    private CompositeFormat? ParseIfThere(Group part) => part.Success ? Parse(part.Value) : null;

    private CompositeFormat Parse(string text) => CompositeFormat.Parse(Placeholder().Replace(text, Numbered));

    /// <summary>Turns "{a0" into "{0", which the runtime can format.</summary>
    private string Numbered(Match placeholder)
    {
        var name = placeholder.Groups["name"];
        return name.Success ? $"{{{PositionOf(name.Value)}" : placeholder.Value;
    }

    private int PositionOf(string name)
    {
        var position = Array.FindIndex(arguments, argument =>
            argument.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        if (position < 0)
            throw new FormatException($"A catalog names the argument {name}, which its message lacks.");

        return position;
    }
}

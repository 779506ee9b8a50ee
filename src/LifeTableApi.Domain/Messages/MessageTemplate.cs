using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace LifeTableApi.Domain.Messages;

/// <summary>One message in one language, such as "a0 is {a0:0.###}". A brace itself is written twice.</summary>
internal sealed partial class MessageTemplate
{
    private readonly CompositeFormat numbered;
    private readonly PropertyInfo[] arguments;

    public MessageTemplate(string sentence, PropertyInfo[] arguments)
    {
        this.arguments = arguments;
        numbered = CompositeFormat.Parse(Placeholder().Replace(sentence, Numbered));
    }

    public string Fill(Message message, Wording wording)
    {
        var values = Array.ConvertAll(arguments, argument => argument.GetValue(message));
        return string.Format(wording, numbered, values);
    }

    [GeneratedRegex(@"\{\{|\{(?<name>\w+)")]
    private static partial Regex Placeholder();

    /// <summary>Turns "{a0" into "{0", which the runtime can format.</summary>
    private string Numbered(Match placeholder)
    {
        var name = placeholder.Groups["name"];
        if (!name.Success)
            return placeholder.Value;

        var position = Array.FindIndex(arguments, argument =>
            argument.Name.Equals(name.Value, StringComparison.OrdinalIgnoreCase)
        );
        if (position < 0)
            throw new FormatException($"A catalog names the argument {name}, which its message lacks.");

        return $"{{{position}";
    }
}

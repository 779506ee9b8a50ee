using System.Collections;
using System.Text;

namespace LifeTableApi.Domain.Messages;

/// <summary>What a catalog writes between white square brackets.</summary>
/// <param name="Name">Empty for an aside, which only a client of the HTTP API reads.</param>
internal sealed record MarkTemplate(CompositeFormat Name)
{
    public CompositeFormat? Value { get; init; }

    /// <summary>What a client of the HTTP API reads, where that is not the name and value themselves.</summary>
    public CompositeFormat? Plain { get; init; }

    public bool IsRoute { get; init; }

    /// <summary>The places, among the message's arguments, of those that this mark uses.</summary>
    public required int[] Positions { get; init; }

    private bool IsAside => Name.Format.Length == 0;

    /// <summary>A mark that holds a list is repeated for each of its items.</summary>
    public string Fill(object?[] values, Wording wording)
    {
        if (IsAside)
            return wording.Aside(string.Format(wording, Plain!, values));

        foreach (var position in Positions)
        {
            if (values[position] is IEnumerable items and not string)
                return FillForEach(items, position, values, wording);
        }
        return wording.Of(MentionWith(values));
    }

    private static string? AsTyped(CompositeFormat? part, object?[] values) =>
        part is null ? null : string.Format(Wording.AsTyped, part, values);

    private string FillForEach(IEnumerable items, int position, object?[] values, Wording wording)
    {
        List<string> marks = [];
        foreach (var item in items)
        {
            object?[] withItem = [.. values];
            withItem[position] = item;
            marks.Add(Fill(withItem, wording));
        }
        return string.Join(", ", marks);
    }

    private Mention MentionWith(object?[] values)
    {
        var name = AsTyped(Name, values)!;
        var value = AsTyped(Value, values);
        var written = value is null ? name : $"{name}={value}";
        return new Mention(name, value, AsTyped(Plain, values) ?? written) { IsRoute = IsRoute };
    }
}

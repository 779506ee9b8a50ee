using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Http;

/// <summary>What to say of a field or an option that doesn't exist.</summary>
internal static class UnknownName
{
    /// <param name="shown">The name with its place, such as closure.lw or ?lw.</param>
    public static Text Message(string shown, string name, IEnumerable<string> known)
    {
        var given = new Mention(shown.TrimStart('?'), Value: null, Plain: shown);
        string[] names = [.. known];
        var similar = Array.Find(names, other => other.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (similar is not null)
            return new HttpMessages.NameInWrongCase(given, similar);
        if (Spelling.Nearest(name, names) is { } near)
            return new HttpMessages.NameMistyped(given, names, near);
        return new HttpMessages.NameUnknown(given, names);
    }
}

namespace LifeTableApi.Domain.Messages;

/// <summary>Who reads a message: their language, and their own words for the API's names.</summary>
/// <param name="Naming">
/// Words each name. Null for a client of the HTTP API, who alone is also told what concerns only HTTP.
/// </param>
public sealed record Audience(Language Language, Func<Mention, string>? Naming = null)
{
    internal bool ReadsMarks { get; private init; }

    public static implicit operator Audience(Language language) => new(language);

    /// <summary>A front end that gets each name between white square brackets, to replace for itself.</summary>
    public static Audience OfMarks(Language language) =>
        new(language, mention => mention.Marked()) { ReadsMarks = true };
}

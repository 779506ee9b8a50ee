namespace LifeTableApi.Domain.Messages;

/// <summary>Where a client of the HTTP API gives an option.</summary>
public enum OptionPlace
{
    Body,
    Query,
}

/// <summary>
/// An option and the value that would clear a problem. It is an argument of its message, and stays data until the
/// message is read, so that a page can name a control and a command line a flag.
/// </summary>
public sealed record Remedy(string Option, string Value, OptionPlace Place)
{
    public static Remedy InBody(string option, string value) => new(option, value, OptionPlace.Body);

    public static Remedy InQuery(string option, string value) => new(option, value, OptionPlace.Query);

    /// <summary>As a client of the HTTP API would type it.</summary>
    public override string ToString() => Place == OptionPlace.Query ? $"{Option}={Value}" : $"{Option}: {Value}";
}

using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Http;

internal static class HttpMessages
{
    public sealed record NoSuchRoute : Message;

    public sealed record MethodNotAllowed(string Allowed) : Message;

    public sealed record RouteTakesJson : Message;

    public sealed record BodyNotUtf8 : Message;

    public sealed record BodyNotAnObject : Message;

    public sealed record BodyNotJson(long? Line, long? Position) : Message;

    public sealed record StringNotUnicode : Message;

    public sealed record GivenTwice(string Name) : Message;

    public sealed record ValueNotAllowed(string Name, string Value, string[] Allowed) : Message;

    public sealed record NameUnknown(Mention Name, string[] Known) : Message;

    public sealed record NameInWrongCase(Mention Name, string Similar) : Message;

    public sealed record NotAListedWord(string Path, string Given, string[] Words) : Message;

    public sealed record NotAnObject(string Path, string Given) : Message;

    public sealed record NotAnArray(string Path, string Given) : Message;

    public sealed record NotAWholeNumber(string Path, string Given) : Message;

    public sealed record NotADate(string Path, string Given) : Message;

    public sealed record NotText(string Path, string Given) : Message;

    public sealed record NotANumber(string Path, string Given) : Message;

    public sealed record CodingUnsupported(string Coding) : Message;

    public sealed record NameMistyped(Mention Name, string[] Known, string Similar) : Message;
}

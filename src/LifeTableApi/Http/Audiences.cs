using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Http;

/// <summary>For whom a request's messages are worded.</summary>
internal static class Audiences
{
    public const string StyleHeader = "Message-Style";
    public const string MarkedStyle = "marked";

    /// <summary>For an answer in JSON, whose names a front end may ask to have marked.</summary>
    public static Audience Of(HttpRequest request)
    {
        var wantsMarks = MarkedStyle.Equals(request.Headers[StyleHeader], StringComparison.OrdinalIgnoreCase);
        return wantsMarks ? Audience.OfMarks(Languages.Of(request)) : Unmarked(request);
    }

    /// <summary>For a sheet, which goes to its reader as it is. A caller within the process may set its own.</summary>
    public static Audience Unmarked(HttpRequest request) =>
        request.HttpContext.Features.Get<Audience>() ?? Languages.Of(request);
}

namespace LifeTableApi.Hosting;

/// <summary>Answers HEAD wherever GET is answered, with the same status and headers.</summary>
internal static class HeadRequests
{
    public static void UseHeadRequests(this WebApplication app) =>
        app.Use((http, next) => HttpMethods.IsHead(http.Request.Method) ? AnswerAsGetAsync(http, next) : next(http));

    private static async Task AnswerAsGetAsync(HttpContext http, RequestDelegate next)
    {
        var body = http.Response.Body;
        http.Request.Method = HttpMethods.Get;
        http.Response.Body = Stream.Null;
        try
        {
            await next(http);
        }
        finally
        {
            http.Request.Method = HttpMethods.Head;
            http.Response.Body = body;
        }
    }
}

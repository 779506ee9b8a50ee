using Microsoft.Extensions.Primitives;

namespace LifeTableApi.Http;

/// <summary>Sends answers whose length is known.</summary>
internal static class Responses
{
    private const string ReaderHeaders = $"Accept, Accept-Language, {Audiences.StyleHeader}";

    public static async Task SendJsonAsync(
        this HttpResponse response,
        object body,
        string contentType = MediaTypes.Json + MediaTypes.InUtf8
    )
    {
        using var buffer = new PooledBuffer();
        buffer.WriteJson(body);
        await response.SendAsync(contentType, buffer.Written);
    }

    public static ValueTask SendAsync(this HttpResponse response, string contentType, ReadOnlyMemory<byte> body)
    {
        response.Describe(contentType, body.Length);
        return response.Body.WriteAsync(body);
    }

    /// <summary>Sets the headers of a body that is about to be sent.</summary>
    public static void Describe(this HttpResponse response, string contentType, long? length)
    {
        response.ContentType = contentType;
        response.ContentLength = length;
        response.VaryByReader();
    }

    /// <summary>Tells caches which of the request's headers chose the format and the wording.</summary>
    public static void VaryByReader(this HttpResponse response) =>
        response.Headers.Vary = StringValues.Concat(response.Headers.Vary, ReaderHeaders);

    /// <summary>Has a browser save the answer under a name.</summary>
    public static void AttachAs(this HttpResponse response, string fileName) =>
        response.Headers.ContentDisposition = $"attachment; filename=\"{fileName}\"";
}

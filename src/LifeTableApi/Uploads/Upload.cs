using LifeTableApi.Http;
using LifeTableApi.Problems;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace LifeTableApi.Uploads;

/// <summary>A batch's body, spooled: one raw file, or the parts of a form.</summary>
internal sealed class Upload(long mostBytes) : IDisposable
{
    private const int MostParts = 2;

    private long received;

    /// <summary>By part name; a raw body has the name "".</summary>
    public Dictionary<string, Spool> Parts { get; } = [];

    public Spool OnlyPart() => Parts.Count == 1 ? Parts.Values.First() : throw WrongParts(Parts.Keys);

    public async Task ReceiveAsync(HttpContext http)
    {
        if (http.Request.ContentLength > mostBytes)
            throw TooLarge();
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } serverLimit)
            serverLimit.MaxRequestBodySize = null;

        if (
            !MediaTypeHeaderValue.TryParse(http.Request.ContentType, out var type)
            || !type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase)
        )
        {
            await SpoolAsync("", http.Request.Body, http.RequestAborted);
            return;
        }
        try
        {
            await ReceivePartsAsync(
                new(HeaderUtilities.RemoveQuotes(type.Boundary).Value ?? "", http.Request.Body, 1 << 16),
                http.RequestAborted
            );
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ArgumentException)
        {
            throw new ProblemException(
                ProblemCode.MalformedRequest,
                $"The multipart body is cut short or doesn't match its boundary.",
                $"El cuerpo multipart está truncado o no coincide con su delimitador."
            );
        }
    }

    public void Dispose()
    {
        foreach (var part in Parts.Values)
            part.Dispose();
    }

    public static ProblemException WrongParts(IEnumerable<string> names) =>
        ProblemException.Invalid(
            "file",
            $"The form's parts are: {names.Select(Excerpt.Of)}. Send one file; or two, named deaths and population (from-counts) or first and second (from-censuses). Options go in the query string.",
            $"Las partes del formulario son: {names.Select(Excerpt.Of)}. Envíe un archivo; o dos, llamados deaths y population (from-counts) o first y second (from-censuses). Las opciones van en la URL."
        );

    private async Task ReceivePartsAsync(MultipartReader reader, CancellationToken cancellation)
    {
        while (await reader.ReadNextSectionAsync(cancellation) is { } section)
        {
            var name = HeaderUtilities.RemoveQuotes(section.GetContentDispositionHeader()?.Name ?? "").ToString();
            if (Parts.Count == MostParts || Parts.ContainsKey(name))
                throw WrongParts([.. Parts.Keys, name]);
            await SpoolAsync(name, section.Body, cancellation);
        }
        if (Parts.Count == 0)
            throw WrongParts([]);
    }

    private async Task SpoolAsync(string name, Stream body, CancellationToken cancellation)
    {
        var spool = Parts[name] = new();
        using var buffer = new PooledBuffer(1 << 17);
        while (await body.ReadAsync(buffer.GetMemory(), cancellation) is > 0 and var count)
        {
            if ((received += count) > mostBytes)
                throw TooLarge();
            spool.Append(buffer.GetSpan()[..count]);
        }
    }

    private ProblemException TooLarge() =>
        new(
            ProblemCode.RequestTooLarge,
            $"An upload may be {mostBytes >> 20} MB at most. Split it, or raise the setting Limits:UploadMegabytes.",
            $"Una carga puede tener {mostBytes >> 20} MB como máximo. Divídala, o aumente el ajuste Limits:UploadMegabytes."
        );
}

using System.Text;
using System.Text.Unicode;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;

namespace LifeTableApi.Http;

/// <summary>Turns JSON into a request. Fields of the wrong name or type become faults, and the rest is kept for the rules to check.</summary>
internal static class RequestReader
{
    public const int MostBytes = 1 << 20;

    public static async ValueTask<(object Request, IReadOnlyList<Fault> Faults)> ReadAsync(
        HttpRequest request,
        Type type
    )
    {
        if (request.ContentLength > MostBytes)
            throw TooLarge();
        using var body = new PooledBuffer((int)(request.ContentLength ?? 4096) + 1);
        while (await request.Body.ReadAsync(body.GetMemory(), request.HttpContext.RequestAborted) is > 0 and var count)
        {
            body.Advance(count);
            if (body.Written.Length > MostBytes)
                throw TooLarge();
        }
        return Read(body.Written.Span, type);
    }

    public static (object Request, IReadOnlyList<Fault> Faults) Read(ReadOnlySpan<byte> json, Type type)
    {
        if (json.StartsWith(Encoding.UTF8.Preamble))
            json = json[3..];
        if (!Utf8.IsValid(json))
            throw Malformed(new($"The body is not UTF-8 text.", $"El cuerpo no es texto UTF-8."));
        try
        {
            if (JsonSerializer.Deserialize(json, type, Json.Options) is { } request)
                return (request, []);
        }
        catch (JsonException)
        {
            // The serializer stops at the first fault. The slow path below finds them all.
        }

        try
        {
            var root = JsonElement.Parse(json);
            if (root.ValueKind != JsonValueKind.Object)
            {
                throw Malformed(
                    new(
                        $"The body must be a JSON object, in braces.",
                        $"El cuerpo debe ser un objeto JSON, entre llaves."
                    )
                );
            }
            var shape = new ShapeCheck();
            return (shape.Salvage(root, type, "").Deserialize(type, Json.Options)!, shape.Faults);
        }
        catch (JsonException fault)
        {
            throw Malformed(
                new(
                    $"The body is not valid JSON, at line {fault.LineNumber + 1}, position {fault.BytePositionInLine + 1}. A missing value is written null, never NaN or NA.",
                    $"El cuerpo no es JSON válido, en la línea {fault.LineNumber + 1}, posición {fault.BytePositionInLine + 1}. Un valor ausente se escribe null, nunca NaN ni NA."
                )
            );
        }
        catch (InvalidOperationException)
        {
            throw Malformed(
                new($"A string in the body is not valid Unicode.", $"Una cadena del cuerpo no es Unicode válido.")
            );
        }
    }

    public static ProblemException TooLarge() =>
        new(
            ProblemCode.RequestTooLarge,
            $"A request may be 1 MB at most. Send many tables to /api/v1/batch, one request a line.",
            $"Una solicitud puede tener 1 MB como máximo. Envíe muchas tablas a /api/v1/batch, una solicitud por línea."
        );

    private static ProblemException Malformed(Text why) =>
        new(ProblemCode.MalformedJson, $"{why}", $"{why}") { Faults = [new("$", why)] };
}

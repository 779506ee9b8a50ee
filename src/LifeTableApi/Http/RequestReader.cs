using System.Text;
using System.Text.Unicode;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;

namespace LifeTableApi.Http;

/// <summary>
/// Turns JSON into a request. Fields of the wrong name or type become faults, and the rest is kept for the rules to
/// check.
/// </summary>
internal static class RequestReader
{
    /// <summary>1 MB, which <see cref="ProblemMessages.BodyTooLarge"/> states.</summary>
    public const int MostBytes = 1 << 20;

    private const int MostMegabytes = MostBytes >> 20;
    private const int BytesExpectedIfUnstated = 4096;

    /// <param name="type">The request's own type: <typeparamref name="T"/>, or one derived from it.</param>
    public static async ValueTask<(T Request, IReadOnlyList<Fault> Faults)> ReadAsync<T>(HttpRequest request, Type type)
    {
        if (request.ContentLength > MostBytes)
            throw ProblemException.BodyTooLarge();

        // One byte more, so that the read which finds the end needs no larger buffer.
        var expected = (int)(request.ContentLength ?? BytesExpectedIfUnstated);
        using var body = new PooledBuffer(expected + 1);
        int count;
        do
        {
            count = await request.Body.ReadAsync(body.GetMemory(), request.HttpContext.RequestAborted);
            body.Advance(count);
        } while (count > 0 && body.Written.Length <= MostBytes);

        var isPacked = ContentCoding.IsGzip(request) && body.Written.Length <= MostBytes;
        var json = isPacked ? ContentCoding.Unpack(body.Written.Span, MostMegabytes) : body.Written.Span;
        return Read<T>(json, type);
    }

    /// <param name="type">The request's own type: <typeparamref name="T"/>, or one derived from it.</param>
    public static (T Request, IReadOnlyList<Fault> Faults) Read<T>(ReadOnlySpan<byte> json, Type type)
    {
        if (json.Length > MostBytes)
            throw ProblemException.BodyTooLarge();

        json = WithoutByteOrderMark(json);
        if (!Utf8.IsValid(json))
            throw Malformed(new HttpMessages.BodyNotUtf8());

        try
        {
            if (JsonSerializer.Deserialize(json, type, Json.Options) is T request)
                return (request, []);
        }
        catch (JsonException)
        {
            // The serializer stops at the first fault. The slower way below finds them all.
        }
        return ReadFaulty<T>(json, type);
    }

    public static ReadOnlySpan<byte> WithoutByteOrderMark(ReadOnlySpan<byte> text)
    {
        var mark = Encoding.UTF8.Preamble;
        return text.StartsWith(mark) ? text[mark.Length..] : text;
    }

    private static (T Request, IReadOnlyList<Fault> Faults) ReadFaulty<T>(ReadOnlySpan<byte> json, Type type)
    {
        try
        {
            var root = JsonElement.Parse(json);
            if (root.ValueKind != JsonValueKind.Object)
                throw Malformed(new HttpMessages.BodyNotAnObject());

            var shape = new ShapeCheck();
            var soundPart = shape.Salvage(root, type, path: "");
            return ((T)soundPart.Deserialize(type, Json.Options)!, shape.Faults);
        }
        catch (JsonException fault)
        {
            // The parser counts from 0, and people from 1.
            throw Malformed(new HttpMessages.BodyNotJson(fault.LineNumber + 1, fault.BytePositionInLine + 1));
        }
        catch (InvalidOperationException)
        {
            throw Malformed(new HttpMessages.StringNotUnicode());
        }
    }

    private static ProblemException Malformed(Text why) =>
        new(ProblemCode.MalformedJson, why) { Faults = [new Fault("$", why)] };
}

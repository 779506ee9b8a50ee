using System.Text;
using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Calculations;
using LifeTableApi.Files.Reading.Sources;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>A batch of JSON requests, one a line.</summary>
internal static class NdjsonSource
{
    private const int MostKeyNames = 100;

    /// <summary>By content: a damaged first line must not turn the batch into a CSV file.</summary>
    public static bool Recognises(Spool spool)
    {
        using var reader = new StreamReader(Utf8(spool));
        var start = new char[4096];
        var text = new string(start, 0, reader.ReadBlock(start)).TrimStart();
        if (text.StartsWith('[') && text[1..].TrimStart().StartsWith('{'))
        {
            throw new ProblemException(
                ProblemCode.MalformedJson,
                $"The body is a JSON array. A batch takes one request a line, with no brackets or commas between them.",
                $"El cuerpo es una lista JSON. Un lote recibe una solicitud por línea, sin corchetes ni comas entre ellas."
            );
        }
        return text.StartsWith('{')
            || text.Split('\n').Take(5).Any(line => line.StartsWith("{\"", StringComparison.Ordinal));
    }

    public static BatchSource Open(Spool spool, Operation operation, BatchQuery query, CancellationToken cancellation)
    {
        if (query.FileOptionsGiven is [var option, ..])
        {
            throw ProblemException.Invalid(
                option,
                $"{option} applies to a file, and the body is NDJSON.",
                $"{option} se aplica a un archivo, y el cuerpo es NDJSON."
            );
        }
        var defaults = Json
            .Options.GetTypeInfo(operation.RequestType)
            .Properties.Where(property => property.Set is not null && property.Get!(query.Template) is not null)
            .ToArray();
        return new(Lines(spool, cancellation).Select(line => new Line(line, query.Template, defaults)), () =>
            KeyNames(spool, cancellation)
        );
    }

    private static OrderedDictionary<string, bool>.KeyCollection KeyNames(Spool spool, CancellationToken cancellation)
    {
        OrderedDictionary<string, bool> names = [];
        foreach (
            var (name, _) in Lines(spool, cancellation)
                .SelectMany(line =>
                    RowKey.Find(line.AsSpan(0, Math.Min(line.Length, RequestReader.MostBytes)))?.Pairs ?? []
                )
        )
        {
            if (names.TryAdd(name, true) && names.Count > MostKeyNames)
            {
                throw ProblemException.Invalid(
                    "key",
                    $"The keys have more than {MostKeyNames} names, too many for a sheet's columns.",
                    $"Las claves tienen más de {MostKeyNames} nombres, demasiados para las columnas de una hoja."
                );
            }
        }
        return names.Keys;
    }

    /// <summary>PowerShell writes UTF-16.</summary>
    private static Stream Utf8(Spool spool)
    {
        var stream = spool.OpenRead();
        Span<byte> start = stackalloc byte[4];
        var wide = TextEncoding.Wide(start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)]);
        stream.Position = 0;
        return wide is null ? stream : Encoding.CreateTranscodingStream(stream, wide, Encoding.UTF8);
    }

    /// <summary>Blank lines are skipped. A line past the limit is cut just after it, which is enough to refuse it.</summary>
    private static IEnumerable<byte[]> Lines(Spool spool, CancellationToken cancellation)
    {
        using var stream = Utf8(spool);
        using var line = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (var more = true; more; )
        {
            cancellation.ThrowIfCancellationRequested();
            var length = stream.Read(buffer);
            if (!(more = length > 0))
                (buffer[0], length) = ((byte)'\n', 1);
            for (var start = 0; start < length; )
            {
                var end = Array.IndexOf(buffer, (byte)'\n', start, length - start);
                line.Write(
                    buffer,
                    start,
                    (int)Math.Min((end < 0 ? length : end) - start, RequestReader.MostBytes + 4 - line.Length)
                );
                if (end < 0)
                    break;
                var text = line.GetBuffer().AsSpan(0, (int)line.Length);
                var bytes = (text.StartsWith(Encoding.UTF8.Preamble) ? text[3..] : text).ToArray();
                line.SetLength(0);
                start = end + 1;
                if (bytes.AsSpan().ContainsAnyExcept(" \t\r"u8))
                    yield return bytes;
            }
        }
    }

    /// <param name="defaults">The template's fields, which fill any that the line leaves out.</param>
    private sealed class Line(byte[] json, RequestBody template, JsonPropertyInfo[] defaults) : BatchItem
    {
        public override int Size => json.Length;

        public override ValueTask<ResultBody> RunAsync(Operation operation, Workspace work)
        {
            object request;
            IReadOnlyList<Fault> faults;
            try
            {
                (request, faults) =
                    json.Length <= RequestReader.MostBytes
                        ? RequestReader.Read<object>(json, operation.RequestType)
                        : throw ProblemException.BodyTooLarge();
            }
            catch (ProblemException)
            {
                Key = RowKey.Find(json);
                throw;
            }
            foreach (var field in defaults)
            {
                if (field.Get!(request) is null)
                    field.Set!(request, field.Get(template));
            }
            (Key, Sex) = (((RequestBody)request).Key, (request as SexedRequest)?.Sex);
            return operation.RunAsync((RequestBody)request, faults, work);
        }
    }
}

using System.Collections.Concurrent;
using LifeTableApi.Files.Reading.Cells.Packing;
using LifeTableApi.Files.Reading.Scratch;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace LifeTableApi.Uploads;

/// <summary>A batch's body, spooled: one raw file, or the parts of a form.</summary>
/// <param name="pairs">The parts that any route takes together, to offer when a form has others.</param>
internal sealed class Upload(int mostMegabytes, IReadOnlyList<PartPair> pairs, SpoolShare share) : IDisposable
{
    private const int MostParts = 3;

    // Blank ones too, which count toward no limit of size.
    private const int MostFields = 32;

    private const long Megabyte = 1 << 20;
    private const int FormBufferBytes = 1 << 16;
    private const int CopyBufferBytes = 1 << 17;
    private const string NameOfRawBody = "";

    private readonly Dictionary<string, Spool> parts = [];
    private readonly ConcurrentBag<Spool> scratchFiles = [];
    private long bytesReceived;

    public bool IsOneFile => parts.Count == 1;

    /// <summary>For the readers of its parts. The files last as long as the upload.</summary>
    public ScratchSpace Scratch => new(NewScratchFile);

    public IEnumerable<Spool> Parts => parts.Values;

    public Spool OnlyPart() => IsOneFile ? parts.Values.First() : throw WrongParts(parts.Keys);

    public Spool Part(string name) => parts.GetValueOrDefault(name) ?? throw WrongParts(parts.Keys);

    public void RequireParts(IEnumerable<string> names)
    {
        if (!parts.Keys.ToHashSet().SetEquals(names))
            throw WrongParts(parts.Keys);
    }

    public async Task ReceiveAsync(HttpContext http)
    {
        var request = http.Request;
        RequireWithinLimit(request.ContentLength ?? 0);

        // The upload's own limit takes the place of the server's.
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } serverLimit)
            serverLimit.MaxRequestBodySize = null;

        if (!ContentCoding.IsGzip(request))
        {
            await ReceiveBodyAsync(request, request.Body, http.RequestAborted);
            return;
        }

        using var packed = new Spool(share);
        await CopyAsync(request.Body, packed, http.RequestAborted);
        await UnpackAsync(packed, body => ReceiveBodyAsync(request, body, http.RequestAborted));
    }

    /// <summary>A part that comes from no request's body.</summary>
    public async Task<Spool> AddAsync(string name, Stream content)
    {
        await SpoolAsync(name, start: [], content, CancellationToken.None);
        return parts[name];
    }

    public void Rename(string name, string newName)
    {
        parts.Add(newName, parts[name]);
        parts.Remove(name);
    }

    public void Dispose()
    {
        foreach (var part in parts.Values.Concat(scratchFiles))
            part.Dispose();
    }

    private Spool NewScratchFile()
    {
        var spool = new Spool(share);
        scratchFiles.Add(spool);
        return spool;
    }

    private Task ReceiveBodyAsync(HttpRequest request, Stream body, CancellationToken cancellation) =>
        FormBoundary(request) is { } boundary
            ? ReceiveFormAsync(boundary, body, cancellation)
            : SpoolAsync(NameOfRawBody, start: [], body, cancellation);

    /// <summary>Null for a body that is not a form.</summary>
    private static string? FormBoundary(HttpRequest request)
    {
        if (!MediaTypeHeaderValue.TryParse(request.ContentType, out var type))
            return null;

        var isForm = type.MediaType.Equals(MediaTypes.Form, StringComparison.OrdinalIgnoreCase);
        return isForm ? HeaderUtilities.RemoveQuotes(type.Boundary).ToString() : null;
    }

    private async Task ReceiveFormAsync(string boundary, Stream body, CancellationToken cancellation)
    {
        try
        {
            var form = new MultipartReader(boundary, body, FormBufferBytes);
            var fieldsLeft = MostFields;
            while (await form.ReadNextSectionAsync(cancellation) is { } section)
            {
                fieldsLeft--;
                if (fieldsLeft < 0)
                    throw WrongParts(parts.Keys);

                await ReceivePartAsync(section, cancellation);
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ArgumentException)
        {
            throw new ProblemException(ProblemCode.MalformedRequest, new UploadMessages.FormMalformed());
        }

        if (parts.Count == 0)
            throw WrongParts([]);
    }

    /// <summary>A form sends a field that was left blank as a part with no content and no file's name.</summary>
    private async Task ReceivePartAsync(MultipartSection section, CancellationToken cancellation)
    {
        var header = section.GetContentDispositionHeader();
        var start = new byte[1];
        var count = await section.Body.ReadAsync(start, cancellation);
        if (count == 0 && header?.IsFileDisposition() != true)
            return;

        var name = HeaderUtilities.RemoveQuotes(header?.Name ?? "").ToString();
        if (parts.Count == MostParts || parts.ContainsKey(name))
            throw WrongParts([.. parts.Keys, name]);

        await SpoolAsync(name, start[..count], section.Body, cancellation);
    }

    /// <param name="start">What has already been read of the body.</param>
    private async Task SpoolAsync(string name, byte[] start, Stream body, CancellationToken cancellation)
    {
        var spool = new Spool(share);
        parts[name] = spool;
        bytesReceived += start.Length;
        spool.Append(start);
        await CopyAsync(body, spool, cancellation);
        if (!IsGzip(spool))
            return;

        // Unpacked once, here, it can be NDJSON too, and its readings are as quick as a plain file's.
        using var packed = spool;
        parts[name] = new Spool(share);
        await UnpackAsync(packed, content => CopyAsync(content, parts[name], cancellation));
    }

    private static bool IsGzip(Spool spool)
    {
        using var stream = spool.OpenRead();
        return Gzip.Starts([(byte)stream.ReadByte(), (byte)stream.ReadByte()]);
    }

    /// <summary>What is unpacked counts towards the limit, in place of its packed form.</summary>
    private async Task UnpackAsync(Spool packed, Func<Stream, Task> receive)
    {
        bytesReceived -= packed.Length;
        await using var stream = packed.OpenRead();
        await using var content = Gzip.Open(stream, mostMegabytes);
        await receive(content);

        // A form ends before its stream does, and the checksum is checked only there.
        await content.CopyToAsync(Stream.Null);
    }

    private async Task CopyAsync(Stream body, Spool spool, CancellationToken cancellation)
    {
        using var buffer = new PooledBuffer(CopyBufferBytes);
        var room = buffer.GetMemory();
        while (true)
        {
            var count = await body.ReadAsync(room, cancellation);
            if (count == 0)
                return;

            bytesReceived += count;
            RequireWithinLimit(bytesReceived);
            spool.Append(room.Span[..count]);
        }
    }

    private void RequireWithinLimit(long bytes)
    {
        if (bytes > mostMegabytes * Megabyte)
            throw new ProblemException(ProblemCode.RequestTooLarge, new UploadMessages.UploadTooLarge(mostMegabytes));
    }

    private ProblemException WrongParts(IEnumerable<string> names)
    {
        var anyPair = pairs
            .Select(pair => pair.InWords)
            .Aggregate((one, other) => new UploadMessages.Either(one, other));
        return ProblemException.Invalid("file", new UploadMessages.WrongParts([.. names.Select(Excerpt.Of)], anyPair));
    }
}

using LifeTableApi.Files.Reading.Cells.Packing;
using LifeTableApi.Problems;

namespace LifeTableApi.Http;

/// <summary>The Content-Encoding of a request's body.</summary>
internal static class ContentCoding
{
    private static readonly string[] Gzipped = ["gzip", "x-gzip"];

    // Other values are let by: some clients put a character set in this header.
    private static readonly string[] Unsupported = ["br", "deflate", "zstd", "compress"];

    public static bool IsGzip(HttpRequest request)
    {
        var codings = request.Headers.GetCommaSeparatedValues("Content-Encoding");
        if (codings.Intersect(Unsupported, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } coding)
            throw new ProblemException(ProblemCode.UnsupportedMediaType, new HttpMessages.CodingUnsupported(coding));

        return codings.Intersect(Gzipped, StringComparer.OrdinalIgnoreCase).Any();
    }

    /// <summary>For a JSON request, which is small enough to unpack in memory.</summary>
    public static byte[] Unpack(ReadOnlySpan<byte> body, int mostMegabytes)
    {
        using var packed = new MemoryStream(body.ToArray());
        using var content = Gzip.Open(packed, mostMegabytes);
        using var unpacked = new MemoryStream();
        content.CopyTo(unpacked);
        return unpacked.ToArray();
    }
}

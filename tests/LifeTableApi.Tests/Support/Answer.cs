using System.Net.Http.Headers;
using System.Text;

namespace LifeTableApi.Tests;

/// <summary>A response with its whole body.</summary>
public sealed record Answer(HttpResponseMessage Response, byte[] Bytes)
{
    /// <summary>How much of the body a failed test shows.</summary>
    private const int ExcerptLength = 600;

    public int Status => (int)Response.StatusCode;

    public HttpResponseHeaders Headers => Response.Headers;

    /// <summary>With its quotation marks.</summary>
    public string? ETag => Headers.ETag?.Tag;

    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes)!;

    /// <summary>A problem's explanation.</summary>
    public string? Detail => (string?)Json["detail"];

    /// <summary>A problem's messages, by the field at fault.</summary>
    public JsonObject Errors => Json["errors"]!.AsObject();

    /// <summary>The lines of a batch, which must have been accepted.</summary>
    public JsonNode[] Lines
    {
        get
        {
            Expect(200);
            var lines = Text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            return [.. lines.Select(line => JsonNode.Parse(line)!)];
        }
    }

    /// <summary>Asserts the status; and, given a code, that the body is a problem with that code.</summary>
    public Answer Expect(int status, string? code = null)
    {
        if (Status != status)
            Assert.Fail($"{Status}, not {status}: {Text[..Math.Min(ExcerptLength, Text.Length)]}");

        if (code is not null)
        {
            Assert.Equal("application/problem+json", Response.Content.Headers.ContentType?.MediaType);
            Assert.Equal(code, (string?)Json["code"]);
        }
        return this;
    }
}

using System.Diagnostics;
using Microsoft.AspNetCore.WebUtilities;

namespace LifeTableApi.Problems;

/// <summary>Why a request was refused (RFC 9457).</summary>
/// <param name="Status">The HTTP status.</param>
/// <param name="Code">A stable name for the kind of problem, the same in every language.</param>
/// <param name="Detail">What is wrong, where, and the way out.</param>
internal sealed record Problem(int Status, string Code, string Detail)
{
    /// <summary>The status in words.</summary>
    public string Title => ReasonPhrases.GetReasonPhrase(Status);

    /// <summary>Every fault, by the path of its field, such as mx[3] or initial.lx.</summary>
    public Dictionary<string, string[]>? Errors { get; init; }

    /// <summary>For a workbook, the sheet at fault.</summary>
    public string? Sheet { get; init; }

    /// <summary>For a file, the cells at fault, such as F4.</summary>
    public IReadOnlyList<string>? Cells { get; init; }

    /// <summary>For a file, the ways past this problem that were tried on it and worked, likeliest first.</summary>
    public IReadOnlyList<Fix>? Fixes { get; init; }

    /// <summary>Finds this request in the service's logs and traces.</summary>
    public string? TraceId { get; init; } = Activity.Current?.TraceId.ToString();
}

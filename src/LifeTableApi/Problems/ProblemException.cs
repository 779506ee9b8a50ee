using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Problems;

/// <summary>Ends a request with a problem body.</summary>
internal sealed class ProblemException(ProblemCode code, FormattableString english, FormattableString spanish)
    : Exception
{
    public ProblemCode Code { get; } = code;

    public Text Detail { get; } = new(english, spanish);

    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>For a table from a file, the cell behind each faulty field.</summary>
    public IReadOnlyList<string>? Cells { get; init; }

    public string? Sheet { get; init; }

    public override string Message => Detail.ToString();

    public int Status =>
        Code switch
        {
            ProblemCode.Unauthorized or ProblemCode.WritesDisabled => 401,
            ProblemCode.Forbidden => 403,
            ProblemCode.NotFound => 404,
            ProblemCode.MethodNotAllowed => 405,
            ProblemCode.BuiltInTable => 409,
            ProblemCode.PreconditionFailed => 412,
            ProblemCode.RequestTooLarge => 413,
            ProblemCode.UnsupportedMediaType => 415,
            ProblemCode.TooManyRequests => 429,
            ProblemCode.InternalError => 500,
            ProblemCode.StorageUnavailable => 503,
            _ => 400,
        };

    public static ProblemException Invalid(
        IReadOnlyList<Fault> faults,
        IReadOnlyList<string>? cells = null,
        string? sheet = null
    )
    {
        Text more =
            faults.Count > 1
                ? new($" See errors for {faults.Count - 1} more.", $" Vea {faults.Count - 1} más en errors.")
                : new($"", $"");
        return new(ProblemCode.InvalidRequest, $"{faults[0].Message}{more}", $"{faults[0].Message}{more}")
        {
            Faults = faults,
            Cells = cells,
            Sheet = sheet,
        };
    }

    public static ProblemException Invalid(string path, FormattableString english, FormattableString spanish) =>
        Invalid([new(path, new(english, spanish))]);
}

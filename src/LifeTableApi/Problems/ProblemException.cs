using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Problems;

/// <summary>Ends a request with a problem body.</summary>
internal sealed class ProblemException(ProblemCode code, Text detail) : Exception
{
    public ProblemCode Code { get; } = code;

    public Text Detail { get; } = detail;

    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>For a table from a file, the cell behind each faulty field.</summary>
    public IReadOnlyList<string> Cells { get; init; } = [];

    public string? Sheet { get; init; }

    public override string Message => Detail.ToString();

    public int Status =>
        Code switch
        {
            ProblemCode.Unauthorized or ProblemCode.WritesDisabled => StatusCodes.Status401Unauthorized,
            ProblemCode.Forbidden => StatusCodes.Status403Forbidden,
            ProblemCode.NotFound => StatusCodes.Status404NotFound,
            ProblemCode.MethodNotAllowed => StatusCodes.Status405MethodNotAllowed,
            ProblemCode.BuiltInTable => StatusCodes.Status409Conflict,
            ProblemCode.PreconditionFailed => StatusCodes.Status412PreconditionFailed,
            ProblemCode.RequestTooLarge => StatusCodes.Status413PayloadTooLarge,
            ProblemCode.UnsupportedMediaType => StatusCodes.Status415UnsupportedMediaType,
            ProblemCode.TooManyRequests => StatusCodes.Status429TooManyRequests,
            ProblemCode.InternalError => StatusCodes.Status500InternalServerError,
            ProblemCode.StorageUnavailable => StatusCodes.Status503ServiceUnavailable,
            ProblemCode.IssuerUnavailable => StatusCodes.Status503ServiceUnavailable,
            _ => StatusCodes.Status400BadRequest,
        };

    /// <summary>A request that breaks one rule.</summary>
    public static ProblemException Invalid(string path, Text message) => Invalid([new Fault(path, message)]);

    /// <summary>A request that breaks rules. The first fault is the detail, and all are listed by field.</summary>
    public static ProblemException Invalid(
        IReadOnlyList<Fault> faults,
        IReadOnlyList<string>? cells = null,
        string? sheet = null
    )
    {
        var detail = faults[0].Message;
        if (faults.Count > 1)
            detail = new ProblemMessages.FirstOfSeveralFaults(detail, Others: faults.Count - 1);

        return new ProblemException(ProblemCode.InvalidRequest, detail)
        {
            Faults = faults,
            Cells = cells ?? [],
            Sheet = sheet,
        };
    }

    public static ProblemException BodyTooLarge() =>
        new(ProblemCode.RequestTooLarge, new ProblemMessages.BodyTooLarge());
}

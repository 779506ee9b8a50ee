using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Storage;

namespace LifeTableApi.Problems;

/// <summary>Turns any exception into the problem that a client sees.</summary>
internal static partial class Failures
{
    /// <summary>Also logs what an operator must see, and nothing of the request's body.</summary>
    public static Problem Describe(Exception failure, Audience audience, ILogger logger)
    {
        switch (failure)
        {
            case FixableException fixable:
                return Describe(fixable.Refusal, audience, logger) with { Fixes = fixable.Fixes };

            case ProblemException refusal:
                return Describe(refusal, audience);

            case FileFaultException fault:
                return Describe(fault, audience);

            case NoAnswerException noAnswer:
                return Describe(noAnswer, audience);

            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return Describe(ProblemException.BodyTooLarge(), audience);

            case BadHttpRequestException:
                return Describe(ProblemCode.MalformedRequest, new ProblemMessages.BodyBadlyFramed(), audience);

            case StoreUnavailableException:
                LogOutage(logger, failure.Message);
                return Describe(ProblemCode.StorageUnavailable, new ProblemMessages.DatabaseUnavailable(), audience);

            default:
                // No input should lead here.
                LogFailure(logger, failure);
                return Describe(ProblemCode.InternalError, new ProblemMessages.ServiceFailed(), audience);
        }
    }

    [LoggerMessage(LogLevel.Error, "The database is unavailable: {Cause}")]
    public static partial void LogOutage(ILogger logger, string cause);

    [LoggerMessage(LogLevel.Error, "A request failed unexpectedly")]
    private static partial void LogFailure(ILogger logger, Exception failure);

    private static Problem Describe(ProblemCode code, Text detail, Audience audience) =>
        Describe(new ProblemException(code, detail), audience);

    private static Problem Describe(NoAnswerException noAnswer, Audience audience) =>
        new(StatusCodes.Status422UnprocessableEntity, Words.Of(noAnswer.Code), noAnswer.Reason.For(audience));

    private static Problem Describe(ProblemException refusal, Audience audience)
    {
        var detail = OnSheet(refusal.Sheet, refusal.Detail);
        return new Problem(refusal.Status, Words.Of(refusal.Code), detail.For(audience))
        {
            Errors = refusal.Faults.Count > 0 ? ByPath(refusal.Faults, audience) : null,
            Sheet = refusal.Sheet,
            Cells = refusal.Cells.Count > 0 ? refusal.Cells : null,
        };
    }

    private static Problem Describe(FileFaultException fault, Audience audience)
    {
        var isTooLarge = fault.Code == FileFaultCode.FileTooLarge;
        var status = isTooLarge ? StatusCodes.Status413PayloadTooLarge : StatusCodes.Status400BadRequest;
        var detail = OnSheet(fault.Sheet, fault.Reason);
        var path = fault.Cells.Count > 0 ? fault.Cells[0] : "file";

        return new Problem(status, Words.Of(fault.Code), detail.For(audience))
        {
            Errors = ByPath([new Fault(path, fault.Reason)], audience),
            Sheet = fault.Sheet,
            Cells = fault.Cells.Count > 0 ? fault.Cells : null,
        };
    }

    private static Dictionary<string, string[]> ByPath(IEnumerable<Fault> faults, Audience audience) =>
        faults
            .GroupBy(fault => fault.Path, fault => fault.Message.For(audience))
            .ToDictionary(messages => messages.Key, messages => messages.ToArray());

    private static Text OnSheet(string? sheet, Text said) =>
        sheet is null ? said : new ProblemMessages.OnSheet(sheet, said);
}

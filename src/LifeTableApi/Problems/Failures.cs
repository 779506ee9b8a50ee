using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Storage;

namespace LifeTableApi.Problems;

/// <summary>Turns any exception into the problem that a client sees.</summary>
internal static partial class Failures
{
    /// <summary>Also logs what an operator must see, and nothing of the request's body.</summary>
    public static Problem Describe(Exception failure, Language language, ILogger logger)
    {
        switch (failure)
        {
            case FixableException fixable:
                return Describe(fixable.Refusal, language, logger) with { Fixes = fixable.Fixes };

            case ProblemException refusal:
                return Describe(refusal, language);

            case FileFaultException fault:
                return Describe(fault, language);

            case NoAnswerException noAnswer:
                return Describe(noAnswer, language);

            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return Describe(ProblemException.BodyTooLarge(), language);

            case BadHttpRequestException:
                return Describe(ProblemCode.MalformedRequest, new ProblemMessages.BodyBadlyFramed(), language);

            case StoreUnavailableException:
                LogOutage(logger, failure.Message);
                return Describe(ProblemCode.StorageUnavailable, new ProblemMessages.DatabaseUnavailable(), language);

            default:
                // No input should lead here.
                LogFailure(logger, failure);
                return Describe(ProblemCode.InternalError, new ProblemMessages.ServiceFailed(), language);
        }
    }

    [LoggerMessage(LogLevel.Error, "The database is unavailable: {Cause}")]
    public static partial void LogOutage(ILogger logger, string cause);

    [LoggerMessage(LogLevel.Error, "A request failed unexpectedly")]
    private static partial void LogFailure(ILogger logger, Exception failure);

    private static Problem Describe(ProblemCode code, Text detail, Language language) =>
        Describe(new ProblemException(code, detail), language);

    private static Problem Describe(NoAnswerException noAnswer, Language language) =>
        new(StatusCodes.Status422UnprocessableEntity, Words.Of(noAnswer.Code), noAnswer.Reason.In(language));

    private static Problem Describe(ProblemException refusal, Language language)
    {
        var detail = OnSheet(refusal.Sheet, refusal.Detail);
        return new Problem(refusal.Status, Words.Of(refusal.Code), detail.In(language))
        {
            Errors = refusal.Faults.Count > 0 ? ByPath(refusal.Faults, language) : null,
            Sheet = refusal.Sheet,
            Cells = refusal.Cells.Count > 0 ? refusal.Cells : null,
        };
    }

    private static Problem Describe(FileFaultException fault, Language language)
    {
        var isTooLarge = fault.Code == FileFaultCode.FileTooLarge;
        var status = isTooLarge ? StatusCodes.Status413PayloadTooLarge : StatusCodes.Status400BadRequest;
        var detail = OnSheet(fault.Sheet, fault.Reason);
        var path = fault.Cells.Count > 0 ? fault.Cells[0] : "file";

        return new Problem(status, Words.Of(fault.Code), detail.In(language))
        {
            Errors = ByPath([new Fault(path, fault.Reason)], language),
            Sheet = fault.Sheet,
            Cells = fault.Cells.Count > 0 ? fault.Cells : null,
        };
    }

    private static Dictionary<string, string[]> ByPath(IEnumerable<Fault> faults, Language language) =>
        faults
            .GroupBy(fault => fault.Path, fault => fault.Message.In(language))
            .ToDictionary(messages => messages.Key, messages => messages.ToArray());

    private static Text OnSheet(string? sheet, Text said) =>
        sheet is null ? said : new ProblemMessages.OnSheet(sheet, said);
}

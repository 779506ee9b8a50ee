using System.Diagnostics;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;
using LifeTableApi.Http;
using LifeTableApi.Storage;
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

    /// <summary>Finds this request in the service's logs and traces.</summary>
    public string? TraceId { get; init; } = Activity.Current?.TraceId.ToString();

    /// <summary>Null for an exception that no input should cause.</summary>
    public static Problem? From(Exception exception, Language language) =>
        exception switch
        {
            ProblemException fault => new(
                fault.Status,
                Words.Of(fault.Code),
                OnSheet(fault.Sheet, fault.Detail, language)
            )
            {
                Errors =
                    fault.Faults.Count == 0
                        ? null
                        : fault
                            .Faults.GroupBy(one => one.Path)
                            .ToDictionary(
                                group => group.Key,
                                group => group.Select(one => one.Message.In(language)).ToArray()
                            ),
                Sheet = fault.Sheet,
                Cells = fault.Cells is [_, ..] ? fault.Cells : null,
            },
            NoAnswerException fault => new(422, Words.Of(fault.Code), fault.Reason.In(language)),
            FileFaultException fault => new(
                fault.Code == FileFaultCode.FileTooLarge ? 413 : 400,
                Words.Of(fault.Code),
                OnSheet(fault.Sheet, fault.Reason, language)
            )
            {
                Errors = new() { [fault.Cells is [var cell, ..] ? cell : "file"] = [fault.Reason.In(language)] },
                Sheet = fault.Sheet,
                Cells = fault.Cells is [_, ..] ? fault.Cells : null,
            },
            StoreUnavailableException => From(
                new ProblemException(
                    ProblemCode.StorageUnavailable,
                    $"The database is read-only, locked or out of reach; the service's log has the cause. Calculations that use no table of your own still work. Try again later.",
                    $"La base de datos es de solo lectura, está bloqueada o no responde; el registro del servicio da la causa. Los cálculos que no usan tablas propias siguen funcionando. Reintente más tarde."
                ),
                language
            ),
            BadHttpRequestException { StatusCode: 413 } => From(RequestReader.TooLarge(), language),
            BadHttpRequestException => From(
                new ProblemException(
                    ProblemCode.MalformedRequest,
                    $"The request's body is incomplete, came too slowly, or is badly framed.",
                    $"El cuerpo de la solicitud está incompleto, llegó muy despacio o está mal formado."
                ),
                language
            ),
            _ => null,
        };

    private static string OnSheet(string? sheet, Text text, Language language) =>
        (sheet is null ? text : new($"Sheet '{sheet}': {text}", $"Hoja '{sheet}': {text}")).In(language);
}

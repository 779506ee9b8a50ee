using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Problems;

namespace LifeTableApi.Fixes;

/// <summary>How far a file got before it was refused.</summary>
internal enum Stage
{
    FindingAges,
    FindingTables,
    ReadingCells,
    Calculating,
}

/// <summary>Why a file or one of its tables was refused, whichever layer did it.</summary>
/// <param name="Named">The options that its sentences name.</param>
internal sealed record Refusal(Stage Stage, Text Reason, IReadOnlyList<Remedy> Named)
{
    public IReadOnlyList<IReadOnlyList<Remedy>> Suggestions { get; init; } = [];

    /// <summary>The part of the upload at fault, such as deaths.</summary>
    public string? Part => (Reason.Message as CommonMessages.AboutPart)?.Part;

    /// <summary>The same for refusals that differ only in their rows and values, and have the same ways out.</summary>
    public string Kind
    {
        get
        {
            var words = string.Concat(Reason.ToString().Where(char.IsLetter));
            var options = Suggestions.SelectMany(suggestion => suggestion).Concat(Named).Distinct();
            return $"{words} {string.Join('&', options)}";
        }
    }

    /// <summary>Null for a failure that is not about the file or the options.</summary>
    public static Refusal? Of(Exception failure) =>
        failure switch
        {
            FileFaultException fault => new(StageOf(fault.Code), fault.Reason, [.. fault.Reason.Remedies])
            {
                Suggestions = fault.Suggestions,
            },
            ProblemException { Code: ProblemCode.InvalidRequest } invalid => OfFaults(invalid),
            NoAnswerException noAnswer => new(Stage.Calculating, noAnswer.Reason, [.. noAnswer.Reason.Remedies]),
            _ => null,
        };

    /// <summary>Whether an option that turned the earlier refusal into this one was a step forward.</summary>
    public bool IsBeyond(Refusal earlier)
    {
        if (Part != earlier.Part && Part is not null && earlier.Part is not null)
            return true;

        return Stage > Stage.FindingAges && Stage >= earlier.Stage && Kind != earlier.Kind;
    }

    private static Refusal OfFaults(ProblemException invalid)
    {
        var named = invalid.Faults.SelectMany(fault => fault.Message.Remedies).Distinct();
        return new Refusal(Stage.Calculating, invalid.Detail, [.. named]);
    }

    private static Stage StageOf(FileFaultCode code) =>
        code switch
        {
            FileFaultCode.UnreadableFile => Stage.FindingAges,
            FileFaultCode.AmbiguousFile => Stage.FindingTables,
            _ => Stage.ReadingCells,
        };
}

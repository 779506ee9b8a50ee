using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Faults;

/// <summary>Clients depend on these names, in kebab case: add, but never rename. docs/codes.md explains each.</summary>
public enum FileFaultCode
{
    UnreadableFile,
    AmbiguousFile,
    BadCell,
    BadAges,
    UnpairedTable,
    FileTooLarge,
}

/// <summary>A file, or one table in it, can't be read. The reason gives the way out.</summary>
public sealed class FileFaultException(FileFaultCode code, Text reason) : Exception
{
    public FileFaultCode Code { get; } = code;

    public Text Reason { get; } = reason;

    public string? Sheet { get; init; }

    /// <summary>The cells at fault, as a spreadsheet names them.</summary>
    public IReadOnlyList<string> Cells { get; init; } = [];

    /// <summary>
    /// Ways out that the reason doesn't name, likeliest first. Each is one option, or several that go together.
    /// They may be guesses: a front end tries each on the file before it offers it.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Remedy>> Suggestions { get; init; } = [];

    public override string Message => Reason.ToString();
}

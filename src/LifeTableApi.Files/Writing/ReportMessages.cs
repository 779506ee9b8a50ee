using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

/// <summary>The names of a workbook's sheets, and the words of its sheet of notes.</summary>
internal static class ReportMessages
{
    // Sheet names. Excel allows them 31 characters.
    public sealed record TablesSheet : Message;

    public sealed record FurtherTablesSheet(int Number) : Message;

    public sealed record NotesSheet : Message;

    // Headings
    public sealed record SexHeading : Message;

    public sealed record KindHeading : Message;

    public sealed record CodeHeading : Message;

    public sealed record DetailsHeading : Message;

    // Kinds of note
    public sealed record MethodNote : Message;

    public sealed record WarningNote : Message;

    public sealed record ErrorNote : Message;

    public sealed record ExpectancySheet : Message;
}

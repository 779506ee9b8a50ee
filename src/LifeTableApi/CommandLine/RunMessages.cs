using LifeTableApi.Domain.Messages;

namespace LifeTableApi.CommandLine;

internal static class RunMessages
{
    public sealed record NoRouteGiven : Message;

    public sealed record FileInPlaceOfRoute(string File) : Message;

    public sealed record RouteMistyped(string Route, string Similar) : Message;

    public sealed record RouteUnknown(string Route, string[] Routes) : Message;

    public sealed record NoFileGiven : Message;

    public sealed record NoSuchFile(string File) : Message;

    public sealed record NeitherFileNorPart(string Given, string[] Parts) : Message;

    public sealed record FolderInPlaceOfFile(string Path) : Message;

    public sealed record FileUnreadable(string File, string Cause) : Message;

    public sealed record StandardInputTwice : Message;

    public sealed record PartGivenTwice(string Part) : Message;

    public sealed record TooManyFiles(int Given, int Most) : Message;

    public sealed record OutputIsInput(string File) : Message;

    public sealed record NoFolderForOutput(string File) : Message;

    public sealed record OutputUnwritable(string File, string Cause) : Message;

    public sealed record FormatUnknown(string File, string[] Endings) : Message;

    public sealed record FormatsDiffer(string File, string Format) : Message;

    public sealed record WorkbookToTerminal : Message;

    public sealed record SettingUnusable(string Cause) : Message;

    public sealed record NoDatabase : Message;

    public sealed record PartChosen(string Part, string File) : Message;

    public sealed record RouteChosen(string Route) : Message;

    public sealed record AboutTable(string Table, string Said) : Message;

    public sealed record Warning(string Code, Text Said) : Message;

    public sealed record Error(string Code, Text Said) : Message;

    public sealed record Beneath(string Said) : Message;

    public sealed record TryFlags(string Flags, string Meaning) : Message;

    public sealed record MoreOfCode(string Code, int Count) : Message;

    public sealed record Totals(int Tables, int Failed, int Warnings) : Message;

    public sealed record Written(string File, Text Totals) : Message;

    public sealed record NothingWritten(string File) : Message;

    public sealed record Reading : Message;

    public sealed record Done(int Count) : Message;

    public sealed record DoneOf(int Count, int Total) : Message;
}

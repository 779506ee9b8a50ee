using LifeTableApi.Domain.Messages;

namespace LifeTableApi.CommandLine;

internal static class HelpMessages
{
    public sealed record About : Message;

    public sealed record Usage : Message;

    public sealed record ServeCommand(string Port) : Message;

    public sealed record RunCommand : Message;

    public sealed record BackupCommand : Message;

    public sealed record HealthCommand : Message;

    public sealed record VersionCommand : Message;

    public sealed record Settings : Message;

    public sealed record MoreOnRun : Message;

    public sealed record AboutFiles : Message;

    public sealed record RoutesHeading : Message;

    public sealed record AnyTablesRoute : Message;

    public sealed record NdjsonRoutesHeading : Message;

    public sealed record TakesNdjson : Message;

    public sealed record OptionsHeading : Message;

    public sealed record RouteOptionsHeading : Message;

    public sealed record OutputOption : Message;

    public sealed record FormatOption : Message;

    public sealed record LayoutOption : Message;

    public sealed record ColumnsOption : Message;

    public sealed record CsvStyleOption : Message;

    public sealed record ItemOption : Message;

    public sealed record LanguageOption : Message;

    public sealed record WarningsOption : Message;

    public sealed record SexOption : Message;

    public sealed record CellsOption : Message;

    public sealed record ColumnOption : Message;

    public sealed record FilterOption : Message;

    public sealed record MoreOnRoute : Message;

    public sealed record ExamplesHeading : Message;

    public sealed record ExitCodesMean : Message;
}

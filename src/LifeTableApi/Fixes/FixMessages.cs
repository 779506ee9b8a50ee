using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Fixes;

internal static class FixMessages
{
    public sealed record Together(Text One, Text Next) : Message;

    public sealed record UseRoute(string Route) : Message;

    public sealed record OfMales : Message;

    public sealed record OfFemales : Message;

    public sealed record OfBothSexes : Message;

    public sealed record SexCodesMean(string Codes) : Message;

    public sealed record ValuesArePer(string Unit) : Message;

    public sealed record DecimalComma : Message;

    public sealed record DecimalPoint : Message;

    public sealed record CutAtMark(string Mark) : Message;

    public sealed record CutAtTabs : Message;

    public sealed record CutAtSpaces : Message;

    public sealed record AgesRunAcross : Message;

    public sealed record AgesRunDown : Message;

    public sealed record ReadSheet(string Sheet) : Message;

    public sealed record ReadRange(string Range) : Message;

    public sealed record HeaderRowsAre(string Rows) : Message;

    public sealed record KeysAre(string Columns) : Message;

    public sealed record AgesAreIn(string Column) : Message;

    public sealed record ColumnHolds(string Column, string Measure) : Message;

    public sealed record KeepRows(string Column, string Value) : Message;

    public sealed record LabelMeans(string Label, string Meaning) : Message;

    public sealed record SetOption(Remedy Option) : Message;

    public sealed record NoRowMeansNoDeaths : Message;

    public sealed record ReadYears(string Years) : Message;
}

namespace LifeTableApi.Files.Writing;

/// <summary>The first columns of every sheet, which say whose row it is: the user's keys, then the sex.</summary>
internal static class KeyColumns
{
    // In characters.
    private const int KeyWidth = 16;
    private const int SexWidth = 13;

    public static ColumnHeading[] Headings(ReportLayout layout) =>
        [
            .. layout.KeyNames.Select(name => new ColumnHeading(name, KeyWidth)),
            new ColumnHeading(new ReportMessages.SexHeading().In(layout.Language), SexWidth),
        ];

    public static string[] Texts(ReportItem item, ReportLayout layout)
    {
        var sexLabel = item.Sex is { } sex ? Labels.Of(sex, layout.Language) : "";
        return [.. layout.KeyNames.Select(item.KeyValue), sexLabel];
    }
}

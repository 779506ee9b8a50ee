using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using OxyPlot;

namespace LifeTableApi.Files.Charts;

/// <summary>One column of a life table as a curve by age: its names, and its height in each age group.</summary>
/// <param name="ShowsOpenGroup">False for a figure that depends on the width, which the open group lacks.</param>
internal sealed record ColumnCurve(
    Message Title,
    Message AxisTitle,
    Func<LifeTable, int, double> Height,
    bool ShowsOpenGroup
)
{
    public static readonly ColumnCurve Qx = new(
        new ChartMessages.QxTitle(),
        new ChartMessages.QxAxis(),
        Height: (table, group) => table.Qx[group],
        ShowsOpenGroup: false
    );

    private static readonly ColumnCurve Lx = new(
        new ChartMessages.LxTitle(),
        new ChartMessages.LxAxis(),
        Height: (table, group) => table.Lx[group],
        ShowsOpenGroup: true
    );

    // dx and ax are divided by the width, so that groups of one year and of five lie on one curve.
    private static readonly ColumnCurve Dx = new(
        new ChartMessages.DxTitle(),
        new ChartMessages.DxAxis(),
        Height: (table, group) => table.Dx[group] / table.Ages.Width(group),
        ShowsOpenGroup: false
    );

    private static readonly ColumnCurve Ax = new(
        new ChartMessages.AxTitle(),
        new ChartMessages.AxAxis(),
        Height: (table, group) => table.Ax[group] / table.Ages.Width(group),
        ShowsOpenGroup: false
    );

    private static readonly ColumnCurve Ex = new(
        new ChartMessages.ExTitle(),
        new ChartMessages.ExAxis(),
        Height: (table, group) => table.Ex[group],
        ShowsOpenGroup: true
    );

    public static ColumnCurve Of(ChartKind kind) =>
        kind switch
        {
            ChartKind.Qx => Qx,
            ChartKind.Lx => Lx,
            ChartKind.Dx => Dx,
            ChartKind.Ax => Ax,
            ChartKind.Ex => Ex,
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "This chart is not of a table's column."),
        };

    /// <summary>Each group's point stands at its first age.</summary>
    public IEnumerable<DataPoint> Points(LifeTable table)
    {
        var groupCount = ShowsOpenGroup ? table.Ages.Count : table.Ages.Open;
        for (var group = 0; group < groupCount; group++)
            yield return new DataPoint(table.Ages[group], Height(table, group));
    }
}

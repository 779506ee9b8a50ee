using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Overlays;

internal sealed class OverlayTables : AsyncOperation<OverlayRequest, OverlayResult>
{
    // What one chart and its legend can show.
    private const int MostTables = 4;

    public override string Route => "overlays";

    public override string Tag => Tags.Analyse;

    public override string Summary => "Several tables together";

    public override string Description => "With format=svg, draws up to four tables on one chart.";

    public override Presentation Presentation { get; } = Presentation.Table with { Keys = [OverlayTable.LabelKey] };

    protected override void Check(OverlayRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        if (!faults.HasLength("tables", request.Tables, fewest: 1, MostTables))
            return;

        foreach (var (i, entry) in request.Tables.Index())
        {
            if (faults.Required($"tables[{i}]", entry))
                CheckEntry(entry, faults.Under($"tables[{i}]"));
        }
    }

    protected override async ValueTask<OverlayResult> CalculateAsync(OverlayRequest request, Workspace work)
    {
        var sex = request.Sex!.Value;
        List<OverlayTable> tables = [];
        foreach (var (i, entry) in request.Tables!.Index())
        {
            WarningLog warnings = [];
            var (table, origin) = await work.Tables.ResolveAsync($"tables[{i}].table", entry!.Table!, sex, warnings);

            var method = new TableShare("overlay", origin);
            var result = work.Result(table.WithRadix(request.RadixOrDefault), method, warnings);
            tables.Add(new OverlayTable(result, entry.Label!));
        }
        return new OverlayResult([.. tables], new MethodReport("overlay"));
    }

    private static void CheckEntry(OverlayEntry entry, Faults faults)
    {
        faults.Table("table", entry.Table);
        faults.Required("label", entry.Label);
        faults.ChartLabel("label", entry.Label);
    }
}

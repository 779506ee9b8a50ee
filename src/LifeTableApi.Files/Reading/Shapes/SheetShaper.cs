using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>Brings one sheet to ages down one column. Its steps are chosen on the first reading.</summary>
internal sealed class SheetShaper(ReadOptions options)
{
    private readonly List<IShapeStep> steps = [];
    private bool isPlanned;

    /// <summary>Known once the sheet has been shaped. Null if it has no ages.</summary>
    public int? AgeColumn { get; private set; }

    /// <summary>The sheet as it was, before any step. Null if it is empty.</summary>
    public SheetGlimpse? Glimpse { get; private set; }

    /// <summary>In order: what the user says, then what moves cells, then what only tidies them.</summary>
    private static IEnumerable<Func<SheetView, IShapeStep?>> Recognisers(FilterTally filters) =>
        [
            RangeCut.For,
            view => RowFilters.For(view, filters),
            Relabelling.For,
            AgesAcross.For,
            StatedHeader.For,
            DeathRecords.For,
            Panels.For,
            MarginLabels.For,
            FlagColumns.For,
            StackedIndicators.For,
        ];

    public Sheet Shape(Sheet sheet, FilterTally filters)
    {
        var rows = isPlanned ? steps.Aggregate(sheet.Rows, (shaped, step) => step.Apply(shaped)) : Plan(sheet, filters);
        return sheet with
        {
            Rows = rows,
            Warnings = [.. sheet.Warnings, .. steps.Select(step => step.Warning).OfType<Warning>()],
            Skimmer = steps.TrueForAll(step => step.AllowsSkimming) ? sheet.Skimmer : null,
        };
    }

    /// <summary>Each step is judged on the first rows that the steps before it give.</summary>
    private IEnumerable<Row> Plan(Sheet sheet, FilterTally filters)
    {
        steps.Clear();
        var unread = sheet.Rows.GetEnumerator();
        var view = new SheetView(sheet.Name, SheetSample.Take(unread), options);
        Glimpse = view.Rows.Count > 0 ? SheetGlimpse.Of(sheet, view.Sample) : null;

        int? settledAges = null;
        foreach (var recognise in Recognisers(filters))
        {
            if (view.Rows.Count == 0 || recognise(view) is not { } step)
                continue;

            steps.Add(step);
            settledAges = step.AgeColumn ?? settledAges;
            unread = step.Apply(view.Sample.FollowedBy(unread)).GetEnumerator();
            view = new SheetView(sheet.Name, SheetSample.Take(unread), options, settledAges)
            {
                WasTurned = steps.Exists(taken => taken is AgesAcross),
            };
        }

        AgeColumn = view.AgeColumn;
        isPlanned = true;
        return view.Sample.FollowedBy(unread);
    }
}

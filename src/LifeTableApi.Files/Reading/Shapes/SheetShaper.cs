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
    private Warning[] ownWarnings = [];

    /// <summary>Known once the sheet has been shaped. Null if it has no ages.</summary>
    public int? AgeColumn { get; private set; }

    /// <summary>The sheet as it was, before any step. Null if it is empty.</summary>
    public SheetGlimpse? Glimpse { get; private set; }

    /// <summary>The labels of the options that some cell has had so far, folded.</summary>
    public IEnumerable<string> MatchedLabels => steps.OfType<Relabelling>().SelectMany(step => step.Matched);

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
            LetterV.For,
            StackedIndicators.For,
        ];

    public Sheet Shape(Sheet sheet, FilterTally filters)
    {
        var rows = isPlanned ? steps.Aggregate(sheet.Rows, (shaped, step) => step.Apply(shaped)) : Plan(sheet, filters);
        return sheet with
        {
            Rows = rows,
            Warnings = [.. sheet.Warnings, .. ownWarnings],
            Skimmer = steps.TrueForAll(step => step.AllowsSkimming) ? sheet.Skimmer : null,
        };
    }

    private static IEnumerable<Warning> HiddenHeaderWarnings(Sheet sheet) =>
        sheet
            .HiddenHeaderRows.Take(1)
            .Select(row => new Warning(WarningCode.RowsIgnored, Age: null, new ShapeMessages.HiddenHeaderLeftOut(row)));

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
        ownWarnings = [.. steps.Select(step => step.Warning).OfType<Warning>(), .. HiddenHeaderWarnings(sheet)];
        isPlanned = true;
        return view.Sample.FollowedBy(unread);
    }
}

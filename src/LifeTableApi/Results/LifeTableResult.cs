using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;

namespace LifeTableApi.Results;

/// <summary>A life table, with how it was made. Numbers are not rounded.</summary>
[SharedByFeatures]
internal record LifeTableResult : ResultBody
{
    public LifeTableResult(LifeTable table, ExpectancyInterval? interval, MethodReport method, WarningBody[] warnings)
        : base(method, warnings)
    {
        Source = table;
        Interval = interval;
        Table = new TableColumns(table, interval);
        SurvivalRatios = SurvivalRatiosBody.Of(table);
        SingleYearRatios = SingleYearRatiosBody.Of(table);
    }

    /// <summary>The population described.</summary>
    public Sex Sex => Source.Sex;

    /// <summary>Survivors at the first age.</summary>
    public double Radix => Source.Radix;

    /// <summary>Life expectancy at birth, in years; null when the table starts above age 0.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? E0 => Source.E0;

    /// <summary>The columns, all of one length. They can be sent back unchanged wherever a table is wanted.</summary>
    public TableColumns Table { get; }

    /// <summary>
    /// Five-year survival ratios, which can be posted back unchanged; null when the ages can't give them.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public SurvivalRatiosBody? SurvivalRatios { get; }

    /// <summary>
    /// For a table in single years from birth: its one-year ratios, which can be posted back as survivalRatios.
    /// </summary>
    public SingleYearRatiosBody? SingleYearRatios { get; }

    internal LifeTable Source { get; }

    internal ExpectancyInterval? Interval { get; }

    /// <summary>For a smoothed table, whose first chart shows them.</summary>
    internal ObservedRates? Observed { get; init; }

    public override IEnumerable<ReportItem> Report(ResultView view)
    {
        var columns = view.HasOneRowPerTable ? E0Column() : Table.ByName(SurvivalRatios);
        var item = new ReportItem(SheetKey(), Sex, columns)
        {
            Method = MethodOnSheet,
            Warnings = Array.ConvertAll(Warnings, warning => warning.Note()),
        };
        return view.Columns switch
        {
            ColumnChoice.Summary => [item.Summarising(Source, view.Audience)],
            ColumnChoice.SingleYearRatios => [WithSingleYearRatios(item, view.Audience)],
            null when view.IsForPrint => [item.ForPrint(this)],
            _ => [item],
        };
    }

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        kind is null && Observed is not null
            ? SmoothingChart.Draw(LabelledBySex(options.Language), Observed, options)
            : ChartOfTables(kind, [LabelledBySex(options.Language)], options);

    internal LabelledTable LabelledBySex(Language language) => Labelled(Labels.Of(Sex, language));

    internal LabelledTable Labelled(string label) => new(label, Source, Interval);

    /// <summary>What tells this table from the others of its result.</summary>
    protected virtual KeyValuePair<string, string>[] SheetKey() => [];

    protected virtual IEnumerable<KeyValuePair<string, string>> MethodOnSheet() => Method.Flatten();

    private Dictionary<string, double[]> E0Column() => new() { [Presentation.E0Column] = [E0 ?? double.NaN] };

    private ReportItem WithSingleYearRatios(ReportItem item, Audience audience)
    {
        if (SingleYearRatios is null)
        {
            var warning = new Warning(WarningCode.NotSingleYears, Age: null, new ResultMessages.NoSingleYearRatios());
            return item with { Warnings = [.. item.Warnings, WarningBody.Of(warning, audience).Note()] };
        }

        var columns = item.Columns.ToDictionary();
        columns[Presentation.SingleYearRatioColumn] = SingleYearRatios.Column();
        return item with { Columns = columns };
    }
}

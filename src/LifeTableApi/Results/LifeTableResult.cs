using System.Globalization;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Features.Inversion.Censuses;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Results;

/// <summary>A life table, with how it was made. Numbers are not rounded.</summary>
internal sealed record LifeTableResult : ResultBody
{
    public static readonly string[] ReportColumns = ["age", "n", "mx", "ax", "qx", "lx", "dx", "nLx", "Tx", "ex", "Sx"];

    public LifeTableResult(LifeTable table, ExpectancyInterval? interval, MethodReport method, WarningBody[] warnings)
        : base(method, warnings) =>
        (Source, Interval, Table, SurvivalRatios) = (
            table,
            interval,
            new(table, interval),
            SurvivalRatiosBody.Of(table)
        );

    /// <summary>In a projection: the date, as a decimal year.</summary>
    public double? Date { get; init; }

    /// <summary>In a projection toward a limit: the initial table's share, from 1 down to 0.</summary>
    public double? Weight { get; init; }

    /// <summary>In a Lee-Carter forecast: the mortality index on this date.</summary>
    public double? K { get; init; }

    /// <summary>In an overlay: the table's label.</summary>
    public string? Label { get; init; }

    /// <summary>The population described.</summary>
    public Sex Sex => Source.Sex;

    /// <summary>Survivors at the first age.</summary>
    public double Radix => Source.Radix;

    /// <summary>Life expectancy at birth, in years; null when the table starts above age 0.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? E0 => Source.E0;

    /// <summary>The columns, all of one length. They can be sent back unchanged wherever a table is wanted.</summary>
    public TableColumns Table { get; }

    /// <summary>Five-year survival ratios, which can be posted back unchanged; null when the ages can't give them.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public SurvivalRatiosBody? SurvivalRatios { get; }

    /// <summary>From censuses: the ratios as observed and as adjusted.</summary>
    public CensusRatiosBody? CensusRatios { get; init; }

    internal LifeTable Source { get; }

    internal ExpectancyInterval? Interval { get; }

    public override IEnumerable<ReportItem> Report(bool summaryOnly)
    {
        KeyValuePair<string, string>[] key =
            Date is { } date ? [new("date", date.ToString(CultureInfo.InvariantCulture))]
            : Label is not null ? [new("label", Label)]
            : [];
        var columns = summaryOnly ? new() { ["e0"] = [E0 ?? double.NaN] } : Table.ByName(RatioColumn());
        return
        [
            new(key, Sex, columns)
            {
                Method = () => Method.Flatten().Concat(Weight is null ? [] : [new("weight", $"{Weight}")]),
                Warnings = Array.ConvertAll(Warnings, warning => warning.Note()),
            },
        ];
    }

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        ChartOfTables(kind, [Labelled(options.Language)], options);

    internal LabelledTable Labelled(Language language) => new(Label ?? Labels.Of(Sex, language), Source, Interval);

    /// <summary>The UN's layout: the birth ratio at age 0, 5L5/5L0 at age 1, and the open ratio just before the open group.</summary>
    private double[] RatioColumn()
    {
        var (ages, column) = (Source.Ages, new double[Source.Ages.Count]);
        Array.Fill(column, double.NaN);
        if (SurvivalRatios is not { } ratios || !ages.SplitsInfants)
            return column;
        (column[0], column[ages.IndexOf(ratios.OpenFrom)]) = (ratios.Birth, ratios.Open);
        for (var i = 0; i < ratios.Ratios.Length; i++)
            column[ages.IndexOf(Math.Max(1, 5 * i))] = ratios.Ratios[i];
        return column;
    }
}

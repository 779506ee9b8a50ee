using LifeTableApi.Calculations;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Problems;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Analysis;

internal static class AnalysisHandlers
{
    public static async Task<LifeTableResult> RegroupAsync(RegroupRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, origin) = await work.Tables.ResolveAsync("table", request.Table!, request.Sex!.Value, warnings);
        var regrouped = Regrouping.Onto(table, request.Age.Grid(), warnings);
        return work.Result(
            regrouped.WithRadix(request.Radix ?? regrouped.Radix),
            new("regroup") { Table = origin },
            warnings
        );
    }

    public static async Task<LifeTableResult> DeleteCauseAsync(CauseDeletedRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, origin) = await work.Tables.ResolveAsync("table", request.Table!, request.Sex!.Value, warnings);

        // The ages of a stored or model table are known only now.
        var count = table.Ages.Count;
        if (
            (
                request.Deaths!.Length != count ? "deaths"
                : request.CauseDeaths!.Length != count ? "causeDeaths"
                : null
            ) is
            { } field
        )
        {
            throw ProblemException.Invalid(
                field,
                $"{field} needs {count} values, for the table's ages {table.Ages.Ages}.",
                $"{field} necesita {count} valores, para las edades de la tabla: {table.Ages.Ages}."
            );
        }

        var deleted = CauseDeletion.Apply(
            table.WithRadix(request.RadixOrDefault),
            request.Deaths.Values(),
            request.CauseDeaths.Values(),
            warnings
        );
        return work.Result(deleted, new("cause-deleted") { Table = origin }, warnings);
    }

    public static async Task<ComparisonResult> CompareAsync(ComparisonRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var first = await work.Tables.ResolveAsync("first", request.First!, request.Sex!.Value, warnings);
        var second = await work.Tables.ResolveAsync("second", request.Second!, request.Sex.Value, warnings);
        var found = Decomposition.Of(
            first.Table.WithRadix(LifeTable.DefaultRadix),
            second.Table.WithRadix(LifeTable.DefaultRadix),
            warnings
        );
        return new(found, new("arriaga") { First = first.Origin, Second = second.Origin }, work.Bodies(warnings));
    }

    public static async Task<OverlayResult> OverlayAsync(OverlayRequest request, Workspace work)
    {
        List<LifeTableResult> results = [];
        foreach (var (i, entry) in request.Tables!.Index())
        {
            WarningLog warnings = [];
            var (table, origin) = await work.Tables.ResolveAsync(
                $"tables[{i}].table",
                entry!.Table!,
                request.Sex!.Value,
                warnings
            );
            results.Add(
                work.Result(table.WithRadix(request.RadixOrDefault), new("overlay") { Table = origin }, warnings) with
                {
                    Label = entry.Label,
                }
            );
        }
        return new([.. results], new("overlay"), []);
    }
}

/// <summary>Which ages explain a difference in life expectancy.</summary>
internal sealed record ComparisonResult : ResultBody
{
    private readonly Decomposition found;

    public ComparisonResult(Decomposition found, MethodReport method, WarningBody[] warnings)
        : base(method, warnings) => this.found = found;

    /// <summary>The population described.</summary>
    public Sex Sex => found.First.Sex;

    /// <summary>The second table's life expectancy minus the first's, at the first age below, in years.</summary>
    public double Difference => found.Difference;

    /// <summary>The lower bounds of the groups that the two tables share.</summary>
    public int[] Age => [.. found.First.Ages.Ages];

    /// <summary>Each group's part of the difference, in years. They add up to it.</summary>
    public double[] Contribution => [.. found.Contributions];

    /// <summary>The first table's life expectancy at each age, in years.</summary>
    public double[] ExFirst => [.. found.First.Ex];

    /// <summary>The second table's life expectancy at each age, in years.</summary>
    public double[] ExSecond => [.. found.Second.Ex];

    public override IEnumerable<ReportItem> Report(bool summaryOnly) =>
        With(
            [
                new(
                    [],
                    Sex,
                    new Dictionary<string, double[]>
                    {
                        ["age"] = [.. Age.Select(age => (double)age)],
                        ["exFirst"] = ExFirst,
                        ["exSecond"] = ExSecond,
                        ["contribution"] = Contribution,
                    }
                )
                {
                    Method = Method.Flatten,
                },
            ],
            Warnings
        );

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        kind is null or ChartKind.Contributions
            ? ComparisonChart.Draw(found, options)
            : ChartOfTables(
                kind,
                [
                    new(Labels.Pick(options.Language, "First", "Primera"), found.First),
                    new(Labels.Pick(options.Language, "Second", "Segunda"), found.Second),
                ],
                options,
                ChartKind.Contributions
            );
}

/// <summary>Several tables together.</summary>
/// <param name="Tables">The tables, each with its label.</param>
internal sealed record OverlayResult(LifeTableResult[] Tables, MethodReport Method, WarningBody[] Warnings)
    : ResultBody(Method, Warnings)
{
    public override IEnumerable<ReportItem> Report(bool summaryOnly) =>
        Tables.SelectMany(table => table.Report(summaryOnly));

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        ChartOfTables(kind, [.. Tables.Select(table => table.Labelled(options.Language))], options);
}

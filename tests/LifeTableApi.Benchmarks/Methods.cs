using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Benchmarks;

/// <summary>One table by each method, with no HTTP: 22 groups, and ratios rounded to five decimals. Moya's method has an answer only to 80+.</summary>
public class Methods
{
    private readonly WestPattern west = new(PublishedFigures.Coefficients);
    private readonly double[] rates = [.. Workload.Model.Mx];
    private readonly SurvivalRatios ratios = Rounded(Workload.Model),
        ratiosTo80 = Rounded(Workload.Model.Merge(AgeGrid.Abridged(80)));

    public static Task<bool> RunAsync()
    {
        var summary = BenchmarkRunner.Run<Methods>(
            ManualConfig
                .CreateEmpty()
                .AddJob(Job.ShortRun.WithWarmupCount(6).WithToolchain(InProcessEmitToolchain.Instance))
                .AddLogger(BenchmarkDotNet.Loggers.NullLogger.Instance)
        );
        var met = summary.Reports.Length > 0;
        foreach (var report in summary.Reports)
        {
            var microseconds = report.ResultStatistics?.Mean / 1000;
            met &= Workload.Report(
                $"{report.BenchmarkCase.Descriptor.WorkloadMethod.Name}: {microseconds:0.0} µs (under 1000)",
                microseconds < 1000
            );
        }
        return Task.FromResult(met);
    }

    [Benchmark]
    public LifeTable FromRates() =>
        new TableBuilder(west).FromRates(Sex.Male, Workload.Model.Ages, rates, TableOptions.Default, []);

    [Benchmark]
    public LifeTable Smooth() => SmoothInversion.Solve(PersonYearsColumn.FromRatios(Sex.Male, ratios), []).Table;

    [Benchmark]
    public LifeTable Moya() =>
        new MoyaInversion(PersonYearsColumn.FromRatios(Sex.Male, ratiosTo80), null, west, []).Solve(null, []).Table;

    [Benchmark]
    public LifeTable Lerda() =>
        LerdaInversion.Solve(PersonYearsColumn.FromRatios(Sex.Male, ratios), new(), west, []).Table;

    private static SurvivalRatios Rounded(LifeTable table) =>
        SurvivalRatios.Of(table) is { } exact
            ? new(
                Math.Round(exact.Birth, 5),
                [.. exact.Ratios.Select(ratio => Math.Round(ratio, 5))],
                Math.Round(exact.Open, 5)
            )
            : throw new ArgumentException("The table has no five-year ratios.", nameof(table));
}

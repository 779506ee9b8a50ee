using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Benchmarks;

/// <summary>One table by each method, with no HTTP: 22 groups, and ratios rounded as they are published.</summary>
public class Methods
{
    private const double TargetMicroseconds = 1000;
    private const double ForecastTargetMicroseconds = 5000;
    private const double NanosecondsInAMicrosecond = 1000;

    /// <summary>Twice a short run's own, to give the compiler time to optimize.</summary>
    private const int WarmUpIterations = 6;

    private const int RatioDecimals = 5;

    /// <summary>On these rates, Moya's method has an answer only to 80+.</summary>
    private const int MoyaOpenAge = 80;

    private static readonly double[] PastYears = [1998, 2003, 2008, 2013, 2018];
    private static readonly double[] FutureYears = [.. Enumerable.Range(0, 17).Select(step => 2020.0 + 5 * step)];
    private static readonly RateSeries[] PastRates = [FallingTo(Sex.Male, share: 1), FallingTo(Sex.Female, share: 0.7)];

    private readonly WestPattern west = new(PublishedFigures.Coefficients);
    private readonly double[] rates = [.. Workload.Model.Mx];
    private readonly SurvivalRatios ratios = RoundedRatios(Workload.Model);
    private readonly SurvivalRatios moyaRatios = RoundedRatios(Workload.Model.Merge(AgeGrid.Abridged(MoyaOpenAge)));

    public static bool Run()
    {
        var job = Job.ShortRun.WithWarmupCount(WarmUpIterations).WithToolchain(InProcessEmitToolchain.Instance);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance);
        var summary = BenchmarkRunner.Run<Methods>(config);

        // A run that measured nothing has met nothing.
        var allMet = summary.Reports.Length > 0;
        foreach (var report in summary.Reports)
            allMet &= Report(report);

        return allMet;
    }

    [Benchmark]
    public LifeTable FromRates()
    {
        var builder = new TableBuilder(west);
        return builder.FromRates(Sex.Male, Workload.Model.Ages, rates, TableOptions.Default, warnings: []);
    }

    [Benchmark]
    public LifeTable Smooth()
    {
        var column = PersonYearsColumn.FromRatios(Sex.Male, ratios);
        return SmoothInversion.Solve(column, warnings: []).Table;
    }

    [Benchmark]
    public LifeTable Moya()
    {
        var column = PersonYearsColumn.FromRatios(Sex.Male, moyaRatios);
        var inversion = new MoyaInversion(column, factors: null, west, warnings: []);
        return inversion.Solve(l5: null, warnings: []).Table;
    }

    [Benchmark]
    public LifeTable Lerda()
    {
        var column = PersonYearsColumn.FromRatios(Sex.Male, ratios);
        return LerdaInversion.Solve(column, new LerdaOptions(), west, warnings: []).Table;
    }

    /// <summary>Both sexes, with intervals, for every fifth year from 2020 to 2100.</summary>
    [Benchmark]
    public IReadOnlyList<PopulationForecast> Forecast()
    {
        var forecast = new AutomaticForecast(
            Workload.Model.Ages,
            PastYears,
            PastRates,
            new AutomaticOptions(),
            new TableBuilder(west),
            warnings: []
        );
        return forecast.Forecast(FutureYears, warnings: []);
    }

    /// <summary>Rates that fell by a tenth in every five years, to a share of the model's.</summary>
    private static RateSeries FallingTo(Sex sex, double share)
    {
        double[] RatesIn(double year) =>
            [.. Workload.Model.Mx.Select(m => share * m * Math.Pow(0.9, (year - PastYears[^1]) / 5))];

        return new RateSeries(sex, [.. PastYears.Select(RatesIn)]);
    }

    private static bool Report(BenchmarkReport report)
    {
        var method = report.BenchmarkCase.Descriptor.WorkloadMethod.Name;

        // Null, which meets no target, if the method threw.
        var microseconds = report.ResultStatistics?.Mean / NanosecondsInAMicrosecond;

        var target = method == nameof(Forecast) ? ForecastTargetMicroseconds : TargetMicroseconds;
        return Findings.Report($"{method}: {microseconds:0.0} µs (under {target})", met: microseconds < target);
    }

    private static SurvivalRatios RoundedRatios(LifeTable table)
    {
        var exact = SurvivalRatios.Of(table)
            ?? throw new ArgumentException("The table has no five-year ratios.", nameof(table));

        return new SurvivalRatios(Rounded(exact.Birth), [.. exact.Ratios.Select(Rounded)], Rounded(exact.Open));
    }

    private static double Rounded(double ratio) => Math.Round(ratio, RatioDecimals);
}

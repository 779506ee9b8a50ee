using LifeTableApi.Calculations;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

/// <summary>Recovers a table from person-years, by the method that a request chooses.</summary>
internal static class Inverter
{
    /// <summary>From five-year ratios, or from one-year ratios, which leave no method to choose.</summary>
    public static LifeTableResult Result(FromRatiosRequest request, Workspace work)
    {
        if (request.SurvivalRatios is not { IsSingleYear: true } given)
            return Result(request.Column(), request, work);

        WarningLog warnings = [];
        var ratios = new SingleYearRatios(given.Birth!.Value, given.Ratios.Values(), given.Open!.Value);
        var table = SingleYearInversion.Solve(request.Sex!.Value, ratios, request.RadixOrDefault, warnings);
        return work.Result(table, new MethodReport("single-year"), warnings);
    }

    public static LifeTableResult Result(PersonYearsColumn column, InversionRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, method) = Solve(column, request, work.Catalog.West, warnings);
        return work.Result(table, method, warnings);
    }

    public static Inverted Solve(
        PersonYearsColumn column,
        InversionRequest request,
        WestPattern west,
        WarningLog warnings
    ) =>
        request.MethodOrDefault switch
        {
            InversionMethod.Moya => Moya(column, request, west, warnings),
            InversionMethod.Lerda => Lerda(column, request, west, warnings),
            _ => Smooth(column, request, west, warnings),
        };

    private static Inverted Moya(
        PersonYearsColumn column,
        InversionRequest request,
        WestPattern west,
        WarningLog warnings
    )
    {
        var inversion = new MoyaInversion(column, request.GivenFactors(), west, warnings);
        var solution = inversion.Solve(request.L5, warnings);
        return new Inverted(solution.Table, InversionShare.Linked("moya", solution));
    }

    private static Inverted Lerda(
        PersonYearsColumn column,
        InversionRequest request,
        WestPattern west,
        WarningLog warnings
    )
    {
        var groups = column.Ages.Count;
        var growthRates = request.GrowthRate is { } given ? OneForEachGroup(given.Values, groups) : null;
        var options = new LerdaOptions
        {
            Ax = request.Ax,
            GrowthRates = growthRates,
            Formula = request.Formula ?? LerdaFormula.Exact,
            L5 = request.L5,
            InfantFactors = request.GivenFactors(),
        };

        var solution = LerdaInversion.Solve(column, options, west, warnings);

        var method = InversionShare.Linked("lerda", solution) with
        {
            Ax = request.Ax,
            GrowthRate = growthRates ?? new double[groups],
            Formula = options.Formula,
        };
        return new Inverted(solution.Table, method);
    }

    private static Inverted Smooth(
        PersonYearsColumn column,
        InversionRequest request,
        WestPattern west,
        WarningLog warnings
    )
    {
        var solution = SmoothInversion.Solve(column, warnings);

        var table = solution.Table;
        if (request.GivenFactors() is { } factors)
            table = InfantSplit.Redo(table, factors, west, warnings);

        var method = new InversionShare("smooth")
        {
            InfantFactors = request.InfantFactors,
            Precision = solution.Precision,
            Noise = solution.Noise,
            Adjustments = [.. solution.Adjustments],
            LargestAdjustment = solution.Adjustments.Max(Math.Abs),
        };
        return new Inverted(table, method);
    }

    /// <summary>
    /// The last rate given goes on to the end: one serves all groups, and the open group's may be left out.
    /// </summary>
    private static double[] OneForEachGroup(double?[] given, int groups)
    {
        var rates = new double[groups];
        for (var i = 0; i < groups; i++)
            rates[i] = given[Math.Min(i, given.Length - 1)] ?? 0;
        return rates;
    }
}

internal sealed record Inverted(LifeTable Table, InversionShare Method);

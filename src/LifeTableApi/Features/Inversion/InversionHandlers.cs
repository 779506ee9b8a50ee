using LifeTableApi.Calculations;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

internal static class InversionHandlers
{
    public static LifeTableResult FromRatios(FromRatiosRequest request, Workspace work) =>
        Invert(Column(request), request, work);

    public static LifeTableResult FromPersonYears(FromPersonYearsRequest request, Workspace work) =>
        Invert(
            PersonYearsColumn.FromPersonYears(
                request.Sex!.Value,
                request.Age.Grid(),
                request.PersonYears.Values(),
                request.RadixOrDefault,
                request.Precision
            ),
            request,
            work
        );

    public static TablesBySexResult BySex(RatiosBySexRequest request, Workspace work)
    {
        var (men, women) = (request.For(Sex.Male), request.For(Sex.Female));
        var (male, female) =
            men.MethodOrDefault == InversionMethod.Moya
                ? MoyaTogether(men, women, work)
                : (FromRatios(men, work), FromRatios(women, work));
        WarningLog warnings = [];
        SexPair.WarnOfCrossover(SexPair.CrossoverAges(male.Source, female.Source), warnings);
        return new(male, female, female.Source.Ex[0] - male.Source.Ex[0], new(male.Method.Name), work.Bodies(warnings));
    }

    public static (LifeTable Table, MethodReport Method) Solve(
        PersonYearsColumn column,
        InversionRequest request,
        Workspace work,
        WarningLog warnings
    )
    {
        var (factors, west) = (Factors(request), work.Catalog.West);
        switch (request.MethodOrDefault)
        {
            case InversionMethod.Moya:
                return Linked("moya", new MoyaInversion(column, factors, west, warnings).Solve(request.L5, warnings));
            case InversionMethod.Lerda:
                var growth = request.GrowthRate is { Values: var rates }
                    ? Enumerable
                        .Range(0, column.Ages.Count)
                        .Select(i => rates[Math.Min(i, rates.Length - 1)] ?? 0)
                        .ToArray()
                    : null;
                var options = new LerdaOptions
                {
                    Ax = request.Ax,
                    GrowthRates = growth,
                    Formula = request.Formula ?? LerdaFormula.Exact,
                    L5 = request.L5,
                    InfantFactors = factors,
                };
                var (table, method) = Linked("lerda", LerdaInversion.Solve(column, options, west, warnings));
                return (
                    table,
                    method with
                    {
                        Ax = request.Ax,
                        GrowthRate = growth ?? new double[column.Ages.Count],
                        Formula = options.Formula,
                    }
                );
            default:
                var smooth = SmoothInversion.Solve(column, warnings);
                return (
                    factors is null ? smooth.Table : InfantSplit.Redo(smooth.Table, factors, west, warnings),
                    new("smooth")
                    {
                        InfantFactors = request.InfantFactors,
                        Precision = smooth.Precision,
                        Noise = smooth.Noise,
                        Adjustments = [.. smooth.Adjustments],
                        LargestAdjustment = smooth.Adjustments.Max(Math.Abs),
                    }
                );
        }
    }

    private static LifeTableResult Invert(PersonYearsColumn column, InversionRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, method) = Solve(column, request, work, warnings);
        return work.Result(table, method, warnings);
    }

    private static (LifeTableResult Male, LifeTableResult Female) MoyaTogether(
        FromRatiosRequest men,
        FromRatiosRequest women,
        Workspace work
    )
    {
        WarningLog his = [],
            hers = [];
        var (male, female) = MoyaInversion.SolveTogether(
            new(Column(men), Factors(men), work.Catalog.West, his),
            men.L5,
            his,
            new(Column(women), Factors(women), work.Catalog.West, hers),
            women.L5,
            hers
        );
        return (
            work.Result(male.Table, Linked("moya", male).Method, his),
            work.Result(female.Table, Linked("moya", female).Method, hers)
        );
    }

    private static PersonYearsColumn Column(FromRatiosRequest request)
    {
        var ratios = request.SurvivalRatios!;
        return PersonYearsColumn.FromRatios(
            request.Sex!.Value,
            new(ratios.Birth!.Value, ratios.Ratios.Values(), ratios.Open!.Value),
            request.RadixOrDefault,
            request.Precision
        );
    }

    private static InfantFactors? Factors(InversionRequest request) =>
        request.InfantFactors is { } given && (given.F0 ?? given.F1) is not null ? new(given.F0, given.F1) : null;

    private static (LifeTable Table, MethodReport Method) Linked(string name, LinkedSolution solution) =>
        (
            solution.Table,
            new(name)
            {
                L5 = solution.L5,
                L5Range = solution.L5Range is var (low, high) ? [low, high] : null,
                InfantFactors = solution.InfantFactors is { } used ? new(used.F0, used.F1) : null,
            }
        );
}

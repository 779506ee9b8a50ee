using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

/// <summary>The rules of the options that choose and steer a method.</summary>
internal static class InversionRules
{
    /// <summary>Censuses give ratios above 1. One above this is a percentage or a slip.</summary>
    public const double LargestRatio = 3;

    // Half a unit: the rounding of a ratio that has no decimals at all.
    private static readonly Bounds Precision = new(0, 0.5);

    private static readonly Bounds YearsLivedAt1To4 = Bounds.Between(0, 4);

    // Far beyond any population's, yet a percentage such as 3 is refused.
    private static readonly Bounds GrowthRate = new(-0.2, 0.2);

    private static readonly Remedy UseSmooth = Remedy.InBody("method", "smooth");
    private static readonly Remedy UseMoya = Remedy.InBody("method", "moya");
    private static readonly Remedy UseLerda = Remedy.InBody("method", "lerda");

    /// <param name="groups">Those of the input; null if they are faulty.</param>
    public static void Check(InversionRequest request, AgeGrid? groups, Faults faults)
    {
        CheckOptionsSuitMethod(request, faults);

        faults.Within("l5", request.L5, Bounds.Positive);
        faults.Within("precision", request.Precision, Precision);
        faults.Within("infantFactors.f0", request.InfantFactors?.F0, Bounds.Share);
        faults.Within("infantFactors.f1", request.InfantFactors?.F1, YearsLivedAt1To4);
        faults.Ax("ax", request.Ax, groups);
        if (groups is null)
            return;

        CheckInfantFactorsApply(request, groups, faults);
        CheckL5Applies(request, groups, faults);
        if (request.GrowthRate is not null)
            CheckGrowthRate(request.GrowthRate, groups, faults);
    }

    private static void CheckOptionsSuitMethod(InversionRequest request, Faults faults)
    {
        var isSmooth = request.MethodOrDefault == InversionMethod.Smooth;
        var isLerda = request.MethodOrDefault == InversionMethod.Lerda;

        faults.OnlyWith("l5", request.L5, !isSmooth, UseMoya, UseLerda.Value);
        faults.OnlyWith("precision", request.Precision, isSmooth, UseSmooth);
        faults.OnlyWith("ax", request.Ax, isLerda, UseLerda);
        faults.OnlyWith("growthRate", request.GrowthRate, isLerda, UseLerda);
        faults.OnlyWith("formula", request.Formula, isLerda, UseLerda);
    }

    private static void CheckInfantFactorsApply(InversionRequest request, AgeGrid groups, Faults faults)
    {
        var underFivesTogether = AgeSketches.UnderFivesTogether;
        var needsSplitting = groups.Ages is [0, 5, ..];

        // Person-years that already split 0 and 1–4 leave only f0 to choose. Smooth estimates that, and an a0 gives it.
        var isSmooth = request.MethodOrDefault == InversionMethod.Smooth;
        var hasA0 = request.Ax is [not null, ..];
        var leavesF0 = groups.SplitsInfants && !isSmooth && !hasA0;

        faults.OnlyWith("infantFactors.f1", request.InfantFactors?.F1, needsSplitting, underFivesTogether);
        faults.OnlyWith("infantFactors.f0", request.InfantFactors?.F0, needsSplitting || leavesF0, underFivesTogether);
    }

    private static void CheckL5Applies(InversionRequest request, AgeGrid groups, Faults faults)
    {
        var groupEndingAt5 = groups.IndexOf(5) - 1;
        faults.OnlyWith("l5", request.L5, applies: groupEndingAt5 >= 0, AgeSketches.WithAgeFive);

        if (request.L5 is not null && request.Ax?.ElementAtOrDefault(groupEndingAt5) is { } ax)
            faults.Add(new InversionMessages.L5FixedTwice("l5", groupEndingAt5, ax));
    }

    private static void CheckGrowthRate(NumberOrColumn given, AgeGrid groups, Faults faults)
    {
        var rates = given.Values;
        if (given.IsSingle)
        {
            faults.Within("growthRate", rates[0], GrowthRate);
            return;
        }

        // The open group's rate is never used, so it may be null or left out.
        if (faults.HasLength("growthRate", rates, fewest: groups.Open, most: groups.Count))
            faults.Column("growthRate", [.. rates[..groups.Open], rates[^1] ?? 0], groups, GrowthRate);
    }
}

using System.Collections.Immutable;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Indirect;

/// <param name="Sex">Of the children.</param>
/// <param name="MeanAge">The mothers' mean age at birth, weighted by births. Only the UN families use it.</param>
public sealed record ChildOptions(Sex Sex, ChildConversion Conversion = ChildConversion.Levels, double? MeanAge = null)
{
    public double MeanAgeOrUsual => MeanAge ?? Parent.Mother.UsualMeanAge();
}

/// <summary>
/// Brass's method, from children ever born and dead: with Trussell's equations for the Coale-Demeny families, and
/// Palloni and Heligman's for the UN's.
/// </summary>
public sealed class ChildMortality
{
    private const int YoungestReliableAge = 25;

    // Nobody gives birth younger, so no child of a group can have died before its oldest mothers were this age.
    private const int YoungestMother = 10;

    private readonly ChildrenEverBorn answers;
    private readonly ChildOptions options;

    // P1/P2 and P2/P3, which tell how early women have their children.
    private readonly double firstRatio;
    private readonly double secondRatio;

    public ChildMortality(ChildrenEverBorn answers, ChildOptions options)
    {
        answers.RequireUsable();
        this.answers = answers;
        this.options = options;
        firstRatio = answers.Parity(0) / answers.Parity(1);
        secondRatio = answers.Parity(1) / answers.Parity(2);
    }

    /// <summary>The nine families that have the equations.</summary>
    public static ImmutableArray<ModelFamily> Families { get; } =
    [.. Enum.GetValues<ModelFamily>().Where(family => family != ModelFamily.LogQuadratic)];

    /// <summary>The estimates to publish. They have a single figure, or else this throws.</summary>
    public ChildEstimates Estimate(ModelFamily family, WarningLog warnings)
    {
        var estimates = In(family);
        WarnOfAnswers(family, warnings);
        foreach (var (group, estimate) in estimates.Groups.Index())
        {
            if (estimate.Q is null)
                RefuseOrWarn(family, group, warnings);
        }

        WarnBeyondLevels(estimates, warnings);
        return estimates;
    }

    /// <summary>One family's estimates as they come, to compare with another's.</summary>
    public ChildEstimates In(ModelFamily family)
    {
        if (!Families.Contains(family))
            throw new ArgumentException("This family has no equations for children ever born.", nameof(family));

        return new ChildEstimates(family, [.. Enumerable.Range(0, answers.Count).Select(i => OfGroup(family, i))]);
    }

    private ChildEstimate OfGroup(ModelFamily family, int group)
    {
        var motherAge = ChildrenEverBorn.AgeOf(group);
        var x = IndirectFigures.ChildAges[group];
        var q = ProbabilityOfDying(family, group);
        var yearsBefore = YearsBefore(family, group);

        var longestAgo = ChildrenEverBorn.AgeOf(group + 1) - YoungestMother;
        var isPossible = q is > 0 and < 1 && yearsBefore >= 0 && yearsBefore <= longestAgo;
        if (!isPossible)
            return new ChildEstimate(motherAge, x);

        var converter = new ChildConverter(family, options.Sex, options.Conversion);
        return new ChildEstimate(motherAge, x)
        {
            Q = q,
            Date = DecimalYear.Of(answers.Date) - yearsBefore,
            YearsBefore = yearsBefore,
            Alpha = converter.Alpha(q, x),
            Q0 = converter.Convert(q, x, k: 1),
            Q5 = converter.Convert(q, x, k: 5),
        };
    }

    /// <summary>q(x) = D·(a + b·P1/P2 + c·P2/P3 + d·M).</summary>
    private double ProbabilityOfDying(ModelFamily family, int group)
    {
        var terms = IndirectFigures.MultipliersOf(family, ChildrenEverBorn.AgeOf(group));
        var multiplier = terms.A + terms.B * firstRatio + terms.C * secondRatio + terms.D * options.MeanAgeOrUsual;
        return answers.ProportionDead(group) * multiplier;
    }

    /// <summary>t = e + f·P1/P2 + g·P2/P3.</summary>
    private double YearsBefore(ModelFamily family, int group)
    {
        var terms = IndirectFigures.MultipliersOf(family, ChildrenEverBorn.AgeOf(group));
        return terms.E + terms.F * firstRatio + terms.G * secondRatio;
    }

    /// <summary>The single figure rests on mothers aged 25–34. Any other group can be done without.</summary>
    private void RefuseOrWarn(ModelFamily family, int group, WarningLog warnings)
    {
        var age = ChildrenEverBorn.AgeOf(group);
        Message reason =
            answers.Dead[group] == 0
                ? new IndirectMessages.NoChildDied(age, answers.Born[group])
                : new IndirectMessages.ChildEstimateImpossible(
                    age,
                    answers.ProportionDead(group),
                    ProbabilityOfDying(family, group),
                    YearsBefore(family, group)
                );
        if (ChildEstimate.IsAveragedAt(age))
            throw new NoAnswerException(NoAnswerCode.NoEstimate, reason);

        warnings.Add(WarningCode.EstimateDropped, age, reason);
    }

    private void WarnOfAnswers(ModelFamily family, WarningLog warnings)
    {
        warnings.Add(
            WarningCode.YoungMothers,
            ChildrenEverBorn.FirstAge,
            new IndirectMessages.YoungMothers(YoungestReliableAge)
        );

        if (options.MeanAge is null && !ModelTables.IsCoaleDemeny(family))
            warnings.Add(WarningCode.MeanAgeAssumed, null, new IndirectMessages.MeanAgeAssumed(options.MeanAgeOrUsual));

        for (var group = 1; group < answers.Count; group++)
        {
            if (answers.Parity(group) >= answers.Parity(group - 1))
                continue;

            var age = ChildrenEverBorn.AgeOf(group);
            var message = new IndirectMessages.ParityFalls(age, answers.Parity(group), answers.Parity(group - 1));
            warnings.Add(WarningCode.ParityFalls, age, message);
        }
    }

    private static void WarnBeyondLevels(ChildEstimates estimates, WarningLog warnings)
    {
        var unconverted = estimates.Groups.Where(group =>
            group.Q is not null && (group.Q0 is null || group.Q5 is null)
        );
        int[] ages = [.. unconverted.Select(group => group.MotherAge)];
        if (ages.Length == 0)
            return;

        var remedy = Remedy.InBody("conversion", Words.Of(ChildConversion.Logits));
        var message = new IndirectMessages.BeyondLevels(ages, estimates.Family, remedy);
        warnings.Add(WarningCode.BeyondLevels, ages[0], message);
    }
}

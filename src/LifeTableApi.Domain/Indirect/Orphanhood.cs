using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Indirect;

/// <summary>Adult mortality from the shares of people whose mother, or father, is alive.</summary>
public static class Orphanhood
{
    private const int Width = ParentsAlive.Width;

    // The groups of the single figure, by our own choice: younger orphans often name a foster parent, and older
    // respondents tell of a more distant past.
    private const int FirstAveragedAge = 15;
    private const int LastAveragedAge = 25;

    /// <param name="family">
    /// One of <see cref="ChildMortality.Families"/>. Its standard turns survival into 45q15.
    /// </param>
    /// <param name="standardSex">Usually the parent's.</param>
    public static OrphanhoodEstimates Estimate(
        ParentsAlive answers,
        ModelFamily family,
        Sex standardSex,
        WarningLog warnings
    )
    {
        answers.RequireUsable();
        if (!ChildMortality.Families.Contains(family))
            throw new ArgumentException("This family has no standard.", nameof(family));

        var equations = new OrphanhoodEquations(answers, family, standardSex);
        List<OrphanhoodEstimate> groups = [];
        for (var age = answers.FirstAge; age <= equations.LastAge; age += Width)
            groups.Add(equations.At(age));

        WarnOfAnswers(answers, equations.LastAge, warnings);
        foreach (var age in groups.Where(group => group.AdultQ is null).Select(group => group.RespondentAge))
        {
            var message = new IndirectMessages.SurvivalImpossible(age, answers.ShareAt(age), equations.Survival(age));
            warnings.Add(WarningCode.EstimateDropped, age, message);
        }

        var dated = DatedWhileReceding(groups, warnings);
        var averaged = AgesToAverage(dated, answers, warnings);
        return new(dated.ConvertAll(group => group with { IsAveraged = averaged.Contains(group.RespondentAge) }));
    }

    /// <summary>
    /// Older respondents must tell of an earlier time. Once one group doesn't, the formula has failed.
    /// </summary>
    private static List<OrphanhoodEstimate> DatedWhileReceding(List<OrphanhoodEstimate> groups, WarningLog warnings)
    {
        bool Recedes(int i) => groups[i].Date is { } date && (i == 0 || date < groups[i - 1].Date);

        var datedCount = Enumerable.Range(0, groups.Count).TakeWhile(Recedes).Count();
        if (datedCount < groups.Count)
        {
            var age = groups[datedCount].RespondentAge;
            warnings.Add(WarningCode.EstimateUndated, age, new IndirectMessages.DatesStopReceding(age));
        }
        return [.. groups.Select((group, i) => i < datedCount ? group : group with { Date = null })];
    }

    private static int[] AgesToAverage(List<OrphanhoodEstimate> groups, ParentsAlive answers, WarningLog warnings)
    {
        var whole = groups.Where(group => group is { AdultQ: not null, Date: not null });
        int[] usable = [.. whole.Select(group => group.RespondentAge)];
        if (usable.Length == 0)
        {
            var reason = new IndirectMessages.NoOrphanhoodEstimate(answers.FirstAge, answers.Alive[0]);
            throw new NoAnswerException(NoAnswerCode.NoEstimate, reason);
        }

        var preferred = Array.FindAll(usable, age => age is >= FirstAveragedAge and <= LastAveragedAge);
        if (preferred.Length > 0)
            return preferred;

        warnings.Add(WarningCode.OtherAgesUsed, usable[0], new IndirectMessages.OtherRespondentsAveraged(usable));
        return usable;
    }

    private static void WarnOfAnswers(ParentsAlive answers, int lastEstimatedAge, WarningLog warnings)
    {
        if (answers.MeanAge is null)
            warnings.Add(WarningCode.MeanAgeAssumed, null, new IndirectMessages.MeanAgeAssumed(answers.MeanAgeOrUsual));

        if (answers.FirstAge < FirstAveragedAge)
        {
            warnings.Add(
                WarningCode.YoungOrphans,
                answers.FirstAge,
                new IndirectMessages.YoungOrphans(FirstAveragedAge)
            );
        }

        if (answers.LastAge > lastEstimatedAge + Width)
        {
            warnings.Add(
                WarningCode.RowsIgnored,
                answers.LastAge,
                new IndirectMessages.TooOldForFathers(answers.LastAge)
            );
        }

        for (var age = answers.FirstAge + Width; age <= answers.LastAge; age += Width)
        {
            var share = answers.ShareAt(age);
            var younger = answers.ShareAt(age - Width);
            if (share > younger)
            {
                warnings.Add(
                    WarningCode.ShareAliveRises,
                    age,
                    new IndirectMessages.ShareAliveRises(age, share, younger)
                );
            }
        }
    }
}

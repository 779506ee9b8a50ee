using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.AgeReporting;

/// <summary>The indices of one population. Each is null where its ages can't give it.</summary>
public sealed record AgeAccuracy
{
    /// <summary>Every index needs people in each five-year group below this age.</summary>
    public const int EndOfRatios = 75;

    // Age ratios on fewer groups would say little of adults.
    private const int EarliestEndOfRatios = 60;

    private const int Decade = 10;
    private const int MyersFrom = 10;
    private const int MyersTo = 89;
    private const int FewestMyersYears = 2 * Decade;

    // Among N people, chance alone gives Myers's and Bachi's indices about 120/√N: here, 1, which changes the verdict.
    private const double FewestPeopleForDigits = 15_000;

    // The United Nations' scale is meant for populations of at least this size.
    private const double FewestPeopleForAgeSex = 1_000_000;

    public WhippleIndex? Whipple { get; private init; }

    public DigitIndex? Myers { get; private init; }

    /// <summary>
    /// Myers's index as the US Census Bureau's PAS spreadsheets give it: not halved, and so from 0 to 180.
    /// </summary>
    public double? MyersPas { get; private init; }

    public DigitIndex? Bachi { get; private init; }

    public AgeRatios? AgeRatios { get; private init; }

    /// <param name="myersAges">
    /// Whole decades of single ages. By default 10 to 89, or as much of that as there is.
    /// </param>
    public static AgeAccuracy Of(AgeCounts people, (int From, int To)? myersAges = null)
    {
        var hasWhipple = people.HasSingleAges(DigitPreference.WhippleFrom, DigitPreference.WhippleTo);
        var hasBachi = people.HasSingleAges(DigitPreference.BachiFrom, DigitPreference.BachiTo);
        var accuracy = new AgeAccuracy
        {
            Whipple = hasWhipple ? DigitPreference.Whipple(people) : null,
            Bachi = hasBachi ? DigitPreference.Bachi(people) : null,
            AgeRatios = GroupsForRatios(people) is { } groups ? AgeRatios.Of(groups) : null,
        };
        myersAges ??= WidestMyersAges(people);
        if (myersAges is null)
            return accuracy;

        var (from, to) = myersAges.Value;

        // The first decade's weights are all above 0, and so are the later ones' but for the very last age.
        if (people.Sum(from, to) == 0)
            throw new NoAnswerException(NoAnswerCode.NoEstimate, new AgeReportingMessages.NobodyAtMyersAges(from, to));

        return accuracy with
        {
            Myers = DigitPreference.Myers(people, from, to, keepsLastAge: false),
            MyersPas = 2 * DigitPreference.Myers(people, from, to, keepsLastAge: true).Index,
        };
    }

    /// <summary>Null where the ages can't give it. The two sexes must have the same groups.</summary>
    public static AgeSexIndex? OfSexes(AgeCounts males, AgeCounts females, WarningLog warnings)
    {
        if (GroupsForRatios(males) is not { } maleGroups || GroupsForRatios(females) is not { } femaleGroups)
            return null;

        var total = males.Total + females.Total;
        if (total < FewestPeopleForAgeSex)
            warnings.Add(WarningCode.SmallPopulation, null, new AgeReportingMessages.TooFewForAgeSex(total));

        return AgeSexIndex.Of(maleGroups, femaleGroups);
    }

    /// <summary>Says which indices the ages could not give, or gave on fewer ages than usual.</summary>
    public void WarnOfAges(AgeCounts people, bool choseMyersAges, WarningLog warnings)
    {
        void LeftOut(Message why) => warnings.Add(WarningCode.IndexLeftOut, null, why);

        if (Whipple is null)
            LeftOut(new AgeReportingMessages.NoWhipple(DigitPreference.WhippleFrom, DigitPreference.WhippleTo));
        if (Myers is null)
            LeftOut(new AgeReportingMessages.NoMyers(MyersFrom, MyersTo));
        if (Bachi is null)
            LeftOut(new AgeReportingMessages.NoBachi(DigitPreference.BachiFrom, DigitPreference.BachiTo));
        if (AgeRatios is null)
            LeftOut(new AgeReportingMessages.NoAgeRatios(EarliestEndOfRatios - 1));

        if (!choseMyersAges && Myers is { } myers && (myers.FromAge, myers.ToAge) != (MyersFrom, MyersTo))
        {
            var message = new AgeReportingMessages.MyersOnFewerAges(myers.FromAge, myers.ToAge, MyersFrom, MyersTo);
            warnings.Add(WarningCode.OtherAgesUsed, myers.FromAge, message);
        }

        var end = AgeCounts.Width * people.FiveYearGroups().Length;
        if (AgeRatios is not null && end < EndOfRatios)
        {
            var message = new AgeReportingMessages.RatiosOnFewerAges(end - 1, EndOfRatios - 1);
            warnings.Add(WarningCode.OtherAgesUsed, end, message);
        }
    }

    /// <summary>Says where chance alone could spoil the verdicts on single ages.</summary>
    public void WarnOfSize(AgeCounts people, WarningLog warnings)
    {
        if (Myers is not { } myers)
            return;

        var count = people.Sum(myers.FromAge, myers.ToAge + 1);
        if (count < FewestPeopleForDigits)
            warnings.Add(WarningCode.SmallPopulation, null, new AgeReportingMessages.TooFewForDigits(count));
    }

    private static double[]? GroupsForRatios(AgeCounts people)
    {
        double[] groups = [.. people.FiveYearGroups().Take(EndOfRatios / AgeCounts.Width)];
        return groups.Length >= EarliestEndOfRatios / AgeCounts.Width ? groups : null;
    }

    private static (int From, int To)? WidestMyersAges(AgeCounts people)
    {
        var from = MyersFrom;
        while (from < MyersTo && !people.HasSingleAges(from, from + FewestMyersYears - 1))
            from += Decade;

        var to = MyersTo;
        while (to > from && !people.HasSingleAges(from, to))
            to -= Decade;

        return to - from + 1 >= FewestMyersYears ? (from, to) : null;
    }
}

using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>Two censuses as Lerda needs them: complete, of a closed population, and in five-year groups.</summary>
internal sealed class CensusCounts
{
    private const int LowestOpenAge = IntercensalTable.LowestOpenAge;
    private const double DaysInYear = 365.25;

    /// <param name="netMigration">Net migrants of the interval counted in the second census, by their age then.</param>
    public CensusCounts(
        AgeGrid given,
        Census first,
        Census second,
        IReadOnlyList<double>? netMigration,
        WarningLog warnings
    )
    {
        Ages = AgeGrid.FiveYear(given.OpenAge);
        Years = (second.Date.DayNumber - first.Date.DayNumber) / DaysInYear;
        if (!given.Contains(Ages) || Ages.OpenAge < LowestOpenAge || Years <= 0)
        {
            var reason = $"Censuses need rising dates and every age 0, 5, 10… to {LowestOpenAge} or more.";
            throw new ArgumentException(reason, nameof(given));
        }

        if (given.Count > Ages.Count)
            warnings.Add(WarningCode.GroupsMerged, age: null, new CensusMessages.CountsMerged(Ages.OpenAge));

        var inFirst = CensusOmission.Corrected(first, warnings);
        var inSecond = CensusOmission.Corrected(second, warnings);
        var withoutMigrants = Vectors.Of(given.Count, i => inSecond[i] - (netMigration?[i] ?? 0));
        First = given.Sum(inFirst, Ages);
        Second = given.Sum(withoutMigrants, Ages);
        RequirePeopleInEachGroup();
    }

    public AgeGrid Ages { get; }

    /// <summary>The time between the censuses.</summary>
    public double Years { get; }

    public IReadOnlyList<double> First { get; }

    /// <summary>Net of migration.</summary>
    public IReadOnlyList<double> Second { get; }

    /// <summary>r(x): the yearly growth of one age group.</summary>
    public double Growth(int group) => Math.Log(Second[group] / First[group]) / Years;

    /// <summary>The people in the second census who were born since the first. Ages are even within a group.</summary>
    public double BornBetween()
    {
        var born = 0.0;
        for (var group = 0; group < Ages.Count; group++)
        {
            var shareYoungEnough = Math.Clamp((Years - Ages[group]) / 5, 0, 1);
            born += Second[group] * shareYoungEnough;
        }
        return born;
    }

    private void RequirePeopleInEachGroup()
    {
        for (var group = 0; group < Ages.Count; group++)
        {
            if (First[group] > 0 && Second[group] > 0)
                continue;

            var reason = new CensusMessages.GroupEmpty(Ages[group], First[group], Second[group]);
            throw new NoAnswerException(NoAnswerCode.CensusesInconsistent, reason);
        }
    }
}

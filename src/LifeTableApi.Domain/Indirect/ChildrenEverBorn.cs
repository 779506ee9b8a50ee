namespace LifeTableApi.Domain.Indirect;

/// <summary>What women told a census or survey, in four to seven five-year groups from 15–19.</summary>
/// <param name="Women">Including the childless, but not those whose answers are unstated.</param>
/// <param name="Born">Their children ever born alive.</param>
/// <param name="Dead">Those of the children who have died.</param>
public sealed record ChildrenEverBorn(
    DateOnly Date,
    IReadOnlyList<double> Women,
    IReadOnlyList<double> Born,
    IReadOnlyList<double> Dead
)
{
    public const int FirstAge = 15;

    /// <summary>The recommended figure needs mothers aged 30–34.</summary>
    public const int FewestGroups = 4;

    public const int MostGroups = 7;

    private const int Width = 5;

    public int Count => Women.Count;

    /// <summary>The mean age of mothers at birth, from their births in the year before the census.</summary>
    /// <param name="births">By five-year group of age at the census, from 15–19.</param>
    public static double MeanAgeOf(IReadOnlyList<double> births)
    {
        // On average a woman was half a year younger when she gave birth.
        const double YearsSinceBirth = 0.5;

        var yearsOfAge = births.Select((count, group) => count * (AgeOf(group) + Width / 2.0)).Sum();
        return yearsOfAge / births.Sum() - YearsSinceBirth;
    }

    public double Parity(int group) => Born[group] / Women[group];

    public double ProportionDead(int group) => Dead[group] / Born[group];

    internal static int AgeOf(int group) => FirstAge + Width * group;

    internal void RequireUsable()
    {
        bool IsUsable(int group) => Women[group] > 0 && Born[group] > 0 && ProportionDead(group) is >= 0 and <= 1;

        var hasGroups = Count is >= FewestGroups and <= MostGroups && Born.Count == Count && Dead.Count == Count;
        if (!hasGroups || !Enumerable.Range(0, Count).All(IsUsable))
            throw new ArgumentException("Each of 4 to 7 groups needs women and children, and no more dead than born.");
    }
}

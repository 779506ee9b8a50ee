namespace LifeTableApi.Files.Writing;

/// <summary>The columns that a life table reports only for a publication.</summary>
public static class PrintColumns
{
    public const string Population = "population";
    public const string Deaths = "deaths";
    public const string FirstCensus = "firstCensus";
    public const string SecondCensus = "secondCensus";

    /// <summary>
    /// For ages 0, 5, 10…: each group has the five-year ratio into it, as each single age has in 1Sx.
    /// </summary>
    public const string RatiosIntoGroup = "5Sx";
}

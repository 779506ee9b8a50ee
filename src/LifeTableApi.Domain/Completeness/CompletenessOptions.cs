namespace LifeTableApi.Domain.Completeness;

/// <summary>Ggb, Seg and GgbSeg need two censuses, Brass and PrestonCoale one. Mean is that of either set.</summary>
public enum CompletenessMethod
{
    Mean,
    Ggb,
    Seg,
    GgbSeg,
    Brass,
    PrestonCoale,
}

/// <summary>How the ages to fit are chosen, where they are not given.</summary>
public enum AgeChoice
{
    Recommended,
    BestFit,
}

/// <summary>Five-year groups by their lower bounds, both included: 40 to 70 is 40–44 … 70–74.</summary>
public sealed record AgeRange(int From, int To)
{
    // Any two points lie on a line.
    private const int FewestPoints = 3;

    public bool Holds(int age) => age >= From && age <= To;

    /// <summary>Whether it is three or more of the groups that have a point: 5 to the last closed one.</summary>
    public bool CanBeFitted(int openAge)
    {
        var areGroups = From % 5 == 0 && To % 5 == 0 && From >= 5 && To < openAge;
        return areGroups && To > From && (To - From) / 5 + 1 >= FewestPoints;
    }
}

public sealed record CompletenessOptions
{
    public CompletenessMethod Method { get; init; }

    public AgeChoice AgeChoice { get; init; }

    /// <summary>The ages of the growth balance line, the generalized one or Brass's.</summary>
    public AgeRange? BalanceAges { get; init; }

    /// <summary>The ages over which extinct generations, the hybrid and Preston-Coale average.</summary>
    public AgeRange? GenerationAges { get; init; }

    /// <summary>Life expectancy at the open age, in place of that from Bennett and Horiuchi's table.</summary>
    public double? OpenEx { get; init; }
}

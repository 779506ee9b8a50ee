namespace LifeTableApi.Files.Reading.Options;

/// <summary>What a column holds in a tabulation of the census questions on children and on parents.</summary>
public enum Answer
{
    Women,
    Born,
    Surviving,

    /// <summary>Children who have died, or respondents whose parent has.</summary>
    Dead,

    /// <summary>Those of the year before the census.</summary>
    Births,
    Alive,

    /// <summary>With any who don't know.</summary>
    Respondents,

    /// <summary>Respondents who don't know whether their parent is alive.</summary>
    Unknown,
    MeanAge,
}

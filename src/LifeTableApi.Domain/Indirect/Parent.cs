using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Indirect;

/// <summary>Whose survival was asked about.</summary>
public enum Parent
{
    Mother,
    Father,
}

public static class Parents
{
    public static Sex SexOf(this Parent parent) => parent == Parent.Mother ? Sex.Female : Sex.Male;

    /// <summary>A common mean age at the birth of their children, for where the true one is unknown.</summary>
    public static double UsualMeanAge(this Parent parent) => parent == Parent.Mother ? 27 : 33;
}

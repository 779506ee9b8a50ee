namespace LifeTableApi.Domain.Tables;

/// <summary>The population that a table describes.</summary>
public enum Sex
{
    Male,
    Female,
    Both,
}

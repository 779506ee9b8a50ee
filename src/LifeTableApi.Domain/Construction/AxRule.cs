namespace LifeTableApi.Domain.Construction;

/// <summary>
/// How the years lived by those who die in a group (ax) follow from the rates, after early childhood.
/// </summary>
public enum AxRule
{
    Greville,
    Midpoint,
    ConstantHazard,
    ReedMerrell,
    Graduated,
}

using LifeTableApi.Domain.Construction;

namespace LifeTableApi.Requests;

/// <summary>What the options that several calculations have mean when they are left out.</summary>
internal static class Defaults
{
    public const AxRule Ax = AxRule.Greville;

    public const InfantRule InfantAx = InfantRule.CoaleDemeny;

    public const double Confidence = 0.95;
}

using LifeTableApi.Domain.Construction;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>The part of the first year that a label such as "7-27 days" names.</summary>
/// <param name="LastNamed">
/// The age in days at which its last unit starts: 27 there. Some tables mean it as the end, as in 1-7, 7-28.
/// </param>
internal sealed record InfantAge(InfantBand Band, double LastNamed)
{
    /// <summary>Under one year, but not known more exactly.</summary>
    public static InfantAge Unstated { get; } = new(InfantBand.WholeYear, LastNamed: 0);
}

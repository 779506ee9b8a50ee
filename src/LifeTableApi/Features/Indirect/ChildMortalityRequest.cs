using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Indirect;

/// <summary>Children ever born, and those dead or surviving, by their mothers' age.</summary>
internal sealed record ChildMortalityRequest : SurveyRequest, IOfOneSex
{
    /// <summary>The sex of the children. For sons or daughters alone, give only those as born.</summary>
    [Required]
    public Sex? Sex { get; init; }

    /// <summary>The women's five-year groups: 15, 20, 25 and 30, and up to 45. The last is not open.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>All women, with the childless, but without those whose answers are unstated.</summary>
    [Required]
    public double?[]? Women { get; init; }

    /// <summary>Their children ever born alive.</summary>
    [Required]
    public double?[]? Born { get; init; }

    /// <summary>Those of the children who have died. Give this or surviving.</summary>
    public double?[]? Dead { get; init; }

    /// <summary>Those of the children who are still alive.</summary>
    public double?[]? Surviving { get; init; }

    /// <summary>In place of meanAge: the women's births in the year before the census, in all seven groups.</summary>
    public double?[]? Births { get; init; }

    /// <summary>
    /// How each estimate becomes a q0 and a q5: between the family's levels (the default, as in Manual X), or by
    /// logits (as in the IUSSP's tools), which also reach mortality below the lightest level.
    /// </summary>
    public ChildConversion? Conversion { get; init; }
}

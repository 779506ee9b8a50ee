using LifeTableApi.Domain.Construction;

namespace LifeTableApi.Requests;

/// <summary>How the open group gets its life expectancy, and any older ages their rates.</summary>
internal sealed record ClosureBody
{
    /// <summary>
    /// automatic is the best estimate from all that the request holds. constant is L = l / m, and the default where the
    /// open group has a rate. The others are fitted to the last closed groups.
    /// </summary>
    public ClosureLaw? Law { get; init; }

    /// <summary>
    /// The start of the new open group, up to 130. The default is 110 for a fitted law, and otherwise the input's.
    /// </summary>
    public int? OpenAge { get; init; }
}

using LifeTableApi.Domain.Construction;

namespace LifeTableApi.Requests;

/// <summary>A law of old-age mortality, fitted to the last closed groups, that replaces the open group.</summary>
internal sealed record ClosureBody
{
    /// <summary>The law. The default is constant.</summary>
    public ClosureLaw? Law { get; init; }

    /// <summary>
    /// The start of the new open group, up to 130. The default is 110 for a fitted law, and the input's for constant.
    /// </summary>
    public int? OpenAge { get; init; }
}

using LifeTableApi.Http;

namespace LifeTableApi.Requests;

/// <summary>What any calculation's request may carry.</summary>
internal abstract record RequestBody
{
    /// <summary>On a line of a batch only: echoed in its answer.</summary>
    public RowKey? Key { get; init; }
}

namespace LifeTableApi.Problems;

/// <summary>The refusal of a file, with the ways past it that were found.</summary>
internal sealed class FixableException(Exception refusal, IReadOnlyList<Fix> fixes)
    : Exception(refusal.Message, refusal)
{
    public Exception Refusal { get; } = refusal;

    public IReadOnlyList<Fix> Fixes { get; } = fixes;
}

using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Problems;

/// <summary>One thing wrong with one field.</summary>
/// <param name="Path">The field's place in the request, such as mx[3] or initial.lx.</param>
internal sealed record Fault(string Path, Text Message)
{
    /// <summary>The most faults that one answer lists.</summary>
    public const int MostListed = 500;
}

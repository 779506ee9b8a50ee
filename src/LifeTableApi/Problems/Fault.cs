using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Problems;

/// <summary>One thing wrong with one field.</summary>
internal sealed record Fault(string Path, Text Message);

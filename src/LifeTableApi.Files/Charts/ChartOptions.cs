using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Charts;

/// <param name="Title">The user's own, in place of the chart's.</param>
/// <param name="Width">In pixels. Text keeps its size, so a narrow chart stays legible.</param>
public sealed record ChartOptions(Language Language, string? Title = null, int Width = 760)
{
    /// <summary>Whose tables they are, such as a batch's key, to open the subtitle with.</summary>
    public string? Subject { get; init; }
}

using OxyPlot;

namespace LifeTableApi.Files.Charts;

/// <summary>How a line is drawn. Sizes are in pixels.</summary>
internal sealed record Pen(OxyColor Colour, LineStyle Dash)
{
    public double Thickness { get; init; } = 2;

    /// <summary>Whether each point is marked, on a line with few enough points.</summary>
    public bool HasDots { get; init; } = true;

    public double DotRadius { get; init; } = 2.5;

    public OxyColor DotColour { get; init; } = Colour;
}

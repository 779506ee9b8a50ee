using OxyPlot;

namespace LifeTableApi.Files.Charts;

/// <summary>The colours and dashes of charts.</summary>
internal static class Palette
{
    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    public static readonly OxyColor Blue = OxyColor.Parse("#0072B2");
    public static readonly OxyColor Vermilion = OxyColor.Parse("#D55E00");
    public static readonly OxyColor Green = OxyColor.Parse("#009E73");
    public static readonly OxyColor Purple = OxyColor.Parse("#CC79A7");

    public static readonly OxyColor PaleBlue = OxyColor.Parse("#9ECAE8");
    public static readonly OxyColor Ink = OxyColor.Parse("#1F2933");
    public static readonly OxyColor Grey = OxyColor.Parse("#66717E");
    public static readonly OxyColor PaleGrey = OxyColor.Parse("#E4E7EB");

    // Lines differ in dash too, so that they can be told apart without colour.
    private static readonly Pen[] Pens =
    [
        new(Blue, LineStyle.Solid),
        new(Vermilion, LineStyle.Dash),
        new(Green, LineStyle.LongDash),
        new(Purple, LineStyle.DashDot),
    ];

    /// <summary>The pen for a chart's first line, its second, and so on.</summary>
    public static Pen PenOfLine(int index) => Pens[index % Pens.Length];
}

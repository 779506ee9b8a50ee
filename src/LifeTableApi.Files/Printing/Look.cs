using System.Drawing;
using SpreadCheetah.Styling;

namespace LifeTableApi.Files.Printing;

internal enum Rule
{
    None,
    Faint,
    Thin,
    Heavy,
}

/// <summary>How a cell is set.</summary>
/// <param name="Size">Of the type, in points.</param>
internal sealed record Look(double Size)
{
    private static readonly Color Navy = Color.FromArgb(red: 0x1F, green: 0x3A, blue: 0x5F);
    private static readonly Color Slate = Color.FromArgb(red: 0x4A, green: 0x52, blue: 0x5C);
    private static readonly Color Mist = Color.FromArgb(red: 0xD9, green: 0xDE, blue: 0xE5);

    public static Look BookTitle { get; } = new(Size: 18) { IsBold = true, Ink = Navy };

    public static Look Masthead { get; } = new(Size: 10) { Ink = Slate };

    public static Look Title { get; } = new(Size: 13) { IsBold = true, Ink = Navy };

    public static Look Subtitle { get; } = new(Size: 11);

    public static Look Prose { get; } = new(Size: 10.5) { Vertical = VerticalAlignment.Top };

    public static Look Margin { get; } = Prose with { IsBold = true, Ink = Navy };

    public static Look Footnote { get; } = new(Size: 8.5) { Ink = Slate, Vertical = VerticalAlignment.Top };

    public static Look Body { get; } = new(Size: 9) { Wraps = false };

    public static Look Heading { get; } = new(Size: 9) { IsBold = true, Ink = Navy };

    public bool IsBold { get; init; }

    public Color Ink { get; init; } = Color.Black;

    public HorizontalAlignment Side { get; init; } = HorizontalAlignment.Left;

    public VerticalAlignment Vertical { get; init; } = VerticalAlignment.Center;

    public bool Wraps { get; init; } = true;

    public Rule Above { get; init; }

    public Rule Below { get; init; }

    /// <summary>An Excel number format.</summary>
    public string? Format { get; init; }

    public Style ToStyle()
    {
        var style = new Style
        {
            Font =
            {
                Size = Size,
                Bold = IsBold,
                Color = Ink,
            },
            Alignment =
            {
                Horizontal = Side,
                Vertical = Vertical,
                WrapText = Wraps,
            },
            Border = { Top = Edge(Above), Bottom = Edge(Below) },
        };
        if (Format is not null)
            style.Format = NumberFormat.Custom(Format);
        return style;
    }

    private static EdgeBorder Edge(Rule rule) =>
        rule switch
        {
            Rule.Faint => new() { BorderStyle = BorderStyle.Thin, Color = Mist },
            Rule.Thin => new() { BorderStyle = BorderStyle.Thin, Color = Navy },
            Rule.Heavy => new() { BorderStyle = BorderStyle.Medium, Color = Navy },
            _ => new(),
        };
}

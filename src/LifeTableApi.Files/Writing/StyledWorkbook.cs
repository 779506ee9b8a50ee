using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace LifeTableApi.Files.Writing;

/// <param name="Width">In characters.</param>
/// <param name="IsOverFigures">It is then set to the right, as they are.</param>
internal sealed record ColumnHeading(string Text, int Width, bool IsOverFigures = false);

/// <summary>A workbook that is being written, with the look that all its sheets share.</summary>
internal sealed class StyledWorkbook
{
    /// <summary>Excel's format for a cell of text.</summary>
    public const string TextFormat = "@";

    // Excel's limit for a cell is 32,767 characters.
    private const int LongestText = 32_000;

    private static readonly Color Navy = Color.FromArgb(red: 0x1F, green: 0x3A, blue: 0x5F);

    private readonly StyleId leftHeading;
    private readonly StyleId rightHeading;
    private readonly Dictionary<(string Format, bool IsRuled), StyleId> cellStyles = [];

    public StyledWorkbook(Spreadsheet spreadsheet)
    {
        Spreadsheet = spreadsheet;
        leftHeading = spreadsheet.AddStyle(HeadingStyle(HorizontalAlignment.Left));
        rightHeading = spreadsheet.AddStyle(HeadingStyle(HorizontalAlignment.Right));

        var wrapped = new Style { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } };
        WrappedText = spreadsheet.AddStyle(wrapped);
    }

    public Spreadsheet Spreadsheet { get; }

    public StyleId WrappedText { get; }

    /// <summary>Stored as text whatever it starts with, so that a user's text never runs as a formula.</summary>
    public static Cell TextCell(string text, StyleId style) => new(Storable(text), style);

    public static string Storable(string text) =>
        string.Concat(text.Take(LongestText).Select(character => IsStorable(character) ? character : ' '));

    /// <summary>Starts a sheet whose row of headings stays in view.</summary>
    /// <param name="headingHeight">In points.</param>
    public async Task StartSheetAsync(
        string name,
        IReadOnlyList<ColumnHeading> headings,
        int headingHeight,
        CancellationToken cancellation
    )
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var i = 0; i < headings.Count; i++)
            options.Column(i + 1).Width = headings[i].Width;
        await Spreadsheet.StartWorksheetAsync(name, options, cancellation);

        var cells = headings.Select(HeadingCell).ToList();
        await Spreadsheet.AddRowAsync(cells, new RowOptions { Height = headingHeight }, cancellation);
    }

    /// <summary>Text is set to the left and figures to the right.</summary>
    /// <param name="isRuled">With a line below the cell.</param>
    public StyleId CellStyle(string format, bool isRuled)
    {
        if (cellStyles.TryGetValue((format, isRuled), out var known))
            return known;

        var style = new Style
        {
            Format = NumberFormat.Custom(format),
            Alignment = { Horizontal = format == TextFormat ? HorizontalAlignment.Left : HorizontalAlignment.Right },
        };
        if (isRuled)
            style.Border.Bottom.BorderStyle = BorderStyle.Thin;

        var added = Spreadsheet.AddStyle(style);
        cellStyles.Add((format, isRuled), added);
        return added;
    }

    private static Style HeadingStyle(HorizontalAlignment side) =>
        new()
        {
            Font = { Bold = true, Color = Color.White },
            Fill = { Color = Navy },
            Alignment =
            {
                Horizontal = side,
                Vertical = VerticalAlignment.Center,
                WrapText = true,
            },
        };

    /// <summary>A workbook is XML, which can't hold most control characters, U+FFFE or U+FFFF.</summary>
    private static bool IsStorable(char character) => character is '\n' or (>= ' ' and < '\uFFFE');

    private Cell HeadingCell(ColumnHeading heading) =>
        TextCell(heading.Text, heading.IsOverFigures ? rightHeading : leftHeading);
}

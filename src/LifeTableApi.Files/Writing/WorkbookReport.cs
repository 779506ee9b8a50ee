using System.Drawing;
using LifeTableApi.Domain.Messages;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace LifeTableApi.Files.Writing;

/// <summary>Writes items as a workbook: formatted tables, then a sheet of method and warnings. Text is always stored as text.</summary>
public sealed class WorkbookReport
{
    private const int RowsPerSheet = 1_000_000,
        LongestText = 32_000;

    private readonly Spreadsheet book;
    private readonly ReportLayout layout;
    private readonly Dictionary<(string Format, bool Ruled), StyleId> styles = [];
    private readonly List<(ReportItem Item, string Method)> notes = [];
    private readonly StyleId textHeading,
        numberHeading,
        wrapped;
    private int sheets,
        rowsInSheet;

    private WorkbookReport(Spreadsheet book, ReportLayout layout)
    {
        (this.book, this.layout) = (book, layout);
        (textHeading, numberHeading) = (
            book.AddStyle(HeadingStyle(HorizontalAlignment.Left)),
            book.AddStyle(HeadingStyle(HorizontalAlignment.Right))
        );
        wrapped = book.AddStyle(new() { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
    }

    private Language Language => layout.Language;

    public static async Task WriteAsync(
        IAsyncEnumerable<ReportItem> items,
        ReportLayout layout,
        Stream output,
        CancellationToken cancellation
    )
    {
        await using var book = await Spreadsheet.CreateNewAsync(
            output,
            new() { DocumentProperties = null },
            cancellation
        );
        var report = new WorkbookReport(book, layout);
        await report.StartTablesAsync(cancellation);
        await foreach (var item in items.WithCancellation(cancellation))
            await report.AddAsync(item, cancellation);
        await report.AddNotesAsync(cancellation);
        await book.FinishAsync(cancellation);
    }

    private static Style HeadingStyle(HorizontalAlignment side) =>
        new()
        {
            Font = { Bold = true, Color = Color.White },
            Fill = { Color = Color.FromArgb(0x1F, 0x3A, 0x5F) },
            Alignment =
            {
                Horizontal = side,
                Vertical = VerticalAlignment.Center,
                WrapText = true,
            },
        };

    /// <summary>XML has no way to hold control characters.</summary>
    private static Cell TextCell(string text, StyleId style) =>
        new(
            string.Concat(
                text.Take(LongestText).Select(c => c is < ' ' and not '\n' or '\uFFFE' or '\uFFFF' ? ' ' : c)
            ),
            style
        );

    private async Task StartSheetAsync(
        string name,
        IReadOnlyList<(string Heading, int Width, bool IsNumber)> columns,
        int height,
        CancellationToken cancellation
    )
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var i = 0; i < columns.Count; i++)
            options.Column(i + 1).Width = columns[i].Width;
        await book.StartWorksheetAsync(name, options, cancellation);
        await book.AddRowAsync(
            columns.Select(column => TextCell(column.Heading, column.IsNumber ? numberHeading : textHeading)).ToList(),
            new RowOptions { Height = height },
            cancellation
        );
    }

    private IEnumerable<(string, int, bool)> KeyColumns() =>
        layout.KeyNames.Select(name => (name, 16, false)).Append((Labels.Pick(Language, "Sex", "Sexo"), 13, false));

    private IEnumerable<Cell> KeyCells(ReportItem item, StyleId style) =>
        layout
            .KeyNames.Select(item.KeyValue)
            .Append(item.Sex is { } sex ? Labels.Of(sex, Language) : "")
            .Select(text => TextCell(text, style));

    private Task StartTablesAsync(CancellationToken cancellation)
    {
        (sheets, rowsInSheet) = (sheets + 1, 0);
        var name = Labels.Pick(Language, "Life tables", "Tablas de vida") + (sheets > 1 ? $" {sheets}" : "");
        return StartSheetAsync(
            name,
            [
                .. KeyColumns(),
                .. layout.Columns.Select(column =>
                    (
                        Labels.Heading(column, Language) + (column is "age" or { Length: > 3 } ? "" : $"\n({column})"),
                        column is "age" or "n" ? 11 : 16,
                        true
                    )
                ),
            ],
            50,
            cancellation
        );
    }

    private async Task AddAsync(ReportItem item, CancellationToken cancellation)
    {
        notes.Add(
            (
                item with
                {
                    Columns = System.Collections.Frozen.FrozenDictionary<string, double[]>.Empty,
                    Method = () => [],
                },
                string.Join("; ", item.Method().Select(pair => $"{pair.Key} = {pair.Value}"))
            )
        );
        if (rowsInSheet + item.RowCount > RowsPerSheet)
            await StartTablesAsync(cancellation);
        rowsInSheet += item.RowCount;

        // Whole numbers would hide a table on a radix of 1.
        var smallRadix = item.Columns.GetValueOrDefault("lx") is [< 1000, ..];
        var formats = layout
            .Columns.Select(Labels.NumberFormat)
            .Select(format => smallRadix && format == "#,##0" ? "0.00000" : format)
            .ToArray();
        for (var row = 0; row < item.RowCount; row++)
        {
            var ruled = row == item.RowCount - 1 && row > 0;
            var cells = KeyCells(item, StyleOf("@", ruled))
                .Concat(layout.Columns.Select((name, i) => ValueCell(item, name, row, StyleOf(formats[i], ruled))));
            await book.AddRowAsync(cells.ToList(), cancellation);
        }
    }

    private static Cell ValueCell(ReportItem item, string name, int row, StyleId style)
    {
        if (!item.Columns.TryGetValue(name, out var values) || double.IsNaN(values[row]))
            return new((string?)null, style);
        if (name != "age")
            return new(values[row], style);
        var (age, last) = ((int)values[row], row + 1 < values.Length ? (int)values[row + 1] - 1 : (int?)null);
        return new(
            last is null ? $"{age}+"
                : last == age ? $"{age}"
                : $"{age}–{last}",
            style
        );
    }

    private StyleId StyleOf(string format, bool ruled)
    {
        if (styles.TryGetValue((format, ruled), out var known))
            return known;
        var style = new Style
        {
            Format = NumberFormat.Custom(format),
            Alignment = { Horizontal = format == "@" ? HorizontalAlignment.Left : HorizontalAlignment.Right },
        };
        if (ruled)
            style.Border.Bottom.BorderStyle = BorderStyle.Thin;
        return styles[(format, ruled)] = book.AddStyle(style);
    }

    private async Task AddNotesAsync(CancellationToken cancellation)
    {
        await StartSheetAsync(
            Labels.NotesSheetNames[(int)Language],
            [
                .. KeyColumns(),
                (Labels.Pick(Language, "Kind", "Tipo"), 13, false),
                (Labels.Pick(Language, "Code", "Código"), 28, false),
                (Labels.Pick(Language, "Details", "Detalle"), 100, false),
            ],
            22,
            cancellation
        );
        foreach (var (item, method) in notes)
        {
            List<string[]> rows = item.Error is { } error
                ?
                [
                    ["Error", error.Code, error.Message],
                ]
                :
                [
                    [Labels.Pick(Language, "Method", "Método"), "", method],
                ];
            rows.AddRange(
                item.Warnings.Select(warning =>
                    new[] { Labels.Pick(Language, "Warning", "Advertencia"), warning.Code, warning.Message }
                )
            );
            foreach (var row in rows)
            {
                // Not every spreadsheet fits a row to its wrapped text on opening.
                var height = new RowOptions { Height = Math.Min(400, 3 + 15 * (1 + row[^1].Length / 95)) };
                await book.AddRowAsync(
                    KeyCells(item, wrapped).Concat(row.Select(text => TextCell(text, wrapped))).ToList(),
                    height,
                    cancellation
                );
            }
        }
    }
}

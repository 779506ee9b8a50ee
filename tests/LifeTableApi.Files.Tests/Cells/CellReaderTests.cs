using System.Text;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using SpreadCheetah;
using Cell = LifeTableApi.Files.Reading.Cells.Cell;

namespace LifeTableApi.Files.Tests.Cells;

public class CellReaderTests
{
    static CellReaderTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("Grupo de edad;Hombres\n0;0,02\n1 a 4;0,001")]
    [InlineData("Grupo de edad\tHombres\n0\t0,02\n1 a 4\t0,001")]
    [InlineData("Grupo de edad|Hombres\n0|0,02\n1 a 4|0,001")]
    [InlineData("Grupo de edad,Hombres\n0,\"0,02\"\n1 a 4,\"0,001\"")]
    [InlineData("Grupo de edad   Hombres\n0   0,02\n1 a 4   0,001")]
    [InlineData("Grupo de edad Hombres\n0 0,02\n1 a 4 0,001")]
    public void The_separator_is_the_one_that_gives_ages_and_numbers(string text) =>
        Assert.Equal(["Grupo de edad/Hombres", "0/0,02", "1 a 4/0,001"], Lines(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("utf-8", null)]
    [InlineData("utf-16", null)]
    [InlineData("windows-1252", "windows-1252")]
    [InlineData("ibm850", "ibm850")]
    public void The_encoding_is_found_and_a_guess_is_recorded(string encoding, string? assumed)
    {
        var file = Encoding.GetEncoding(encoding).GetBytes("Población,Año");

        Assert.Equal(["Población/Año"], Lines(file));
        Assert.Equal(assumed, Sheets(file).Single().AssumedEncoding);
    }

    [Fact]
    public void An_accent_far_down_a_file_still_decides_its_encoding()
    {
        var text = string.Concat(Enumerable.Repeat("0,1\n", 50_000)) + "Año";

        Assert.Equal("Año", Lines(Encoding.Latin1.GetBytes(text))[^1]);
    }

    [Fact]
    public void Empty_rows_are_left_out_but_counted()
    {
        var numbers = Sheets("a,b\n,\nc,d"u8.ToArray()).SelectMany(sheet => sheet.Rows).Select(row => row.Number);

        Assert.Equal([1, 3], numbers);
    }

    [Fact]
    public void A_skimmer_leaves_out_the_rows_that_it_skips()
    {
        var rows = Sheets("0,a\n1,b\n2,a"u8.ToArray())
            .SelectMany(sheet =>
            {
                sheet.Skimmer!.Skips = fields => fields(1) is "b";
                return sheet.Rows;
            });

        Assert.Equal([1, 3], rows.Select(row => row.Number));
    }

    [Theory]
    [InlineData("\u00A01-4\u200B")]
    [InlineData("=\"1-4\"")]
    [InlineData("'1-4")]
    public void What_surrounds_a_value_is_trimmed(string text) => Assert.Equal("1-4", Cell.Trimmed(text).Text);

    [Theory]
    [InlineData(0, "A")]
    [InlineData(25, "Z")]
    [InlineData(26, "AA")]
    [InlineData(702, "AAA")]
    public void Columns_are_lettered_as_in_a_spreadsheet(int column, string letter) =>
        Assert.Equal(letter, CellNames.Letter(column));

    [Theory]
    [InlineData("%PDF-1.7")]
    [InlineData("<html><table>")]
    [InlineData("PK\u0003\u0004 and no archive")]
    public void Another_format_is_refused(string text)
    {
        var fault = Assert.Throws<FileFaultException>(() => Lines(Encoding.UTF8.GetBytes(text)));

        Assert.Equal(FileFaultCode.UnreadableFile, fault.Code);
    }

    [Fact]
    public async Task A_number_stored_in_a_workbook_has_only_one_reading()
    {
        using var file = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(file);
        await book.StartWorksheetAsync("Rates");
        await book.AddRowAsync([new DataCell(1.234)]);
        await book.FinishAsync();

        var row = Sheets(file.ToArray()).SelectMany(sheet => sheet.Rows).Single();

        Assert.Equal(1.234, row[0].ReadNumber()?.ValueWith(decimalMark: ','));
    }

    private static IEnumerable<Sheet> Sheets(byte[] file) =>
        new CellReader(() => new MemoryStream(file), new ReadOptions()).Sheets();

    private static string[] Lines(byte[] file) =>
        [.. Sheets(file).SelectMany(sheet => sheet.Rows).Select(row => string.Join('/', row.Texts))];
}

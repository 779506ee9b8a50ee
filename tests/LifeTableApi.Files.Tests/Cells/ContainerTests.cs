using CsCheck;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells.Packing;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Testing;
using static LifeTableApi.Files.Tests.Cells.Samples;

namespace LifeTableApi.Files.Tests.Cells;

public class ContainerTests
{
    private static readonly byte[] Csv = Utf8("Age,mx\n0,0.02\n1,0.001");
    private static readonly string[] CsvLines = ["Age|mx", "0|0.02", "1|0.001"];
    private static readonly byte[] Workbook = Xlsx("<row><c><v>7</v></c></row>");

    [Fact]
    public void A_gzipped_text_is_read_and_can_be_skimmed()
    {
        Assert.Equal(CsvLines, LinesOf(Gzipped(Csv)));
        Assert.NotNull(SheetsOf(Gzipped(Csv)).Single().Skimmer);
    }

    [Fact]
    public void Several_files_are_sheets_named_after_them()
    {
        var file = Zipped(("data/", []), ("data/men.csv", Csv), ("book.xlsx", Workbook), ("__MACOSX/._men.csv", [0]));

        Assert.Equal(["men", "book/Final"], SheetsOf(file).Select(sheet => sheet.Name));
    }

    [Fact]
    public void Documentation_is_left_out_with_a_warning()
    {
        var sheet = SheetsOf(Zipped(("rates.csv", Csv), ("rates_MetaData.csv", Csv), ("guide.pdf", [0]))).Single();

        var warning = Assert.Single(sheet.Warnings);
        Assert.Equal(WarningCode.SheetSkipped, warning.Code);
        Assert.Contains("rates_MetaData.csv", warning.Message.ToString());
    }

    [Fact]
    public void Containers_may_be_nested_three_deep() =>
        Assert.Equal(CsvLines, LinesOf(Gzipped(Zipped(("rates.csv.gz", Gzipped(Csv))))));

    [Fact]
    public void Deeper_nesting_is_too_large() =>
        Assert.Equal(FileFaultCode.FileTooLarge, FaultOf(Gzipped(Gzipped(Gzipped(Gzipped(Csv))))));

    [Fact]
    public void Unpacking_stops_at_its_limit()
    {
        using var content = Gzip.Open(new MemoryStream(Gzipped(new byte[2 << 20])), mostMegabytes: 1);

        var fault = Assert.Throws<FileFaultException>(() => content.CopyTo(Stream.Null));

        Assert.Equal(FileFaultCode.FileTooLarge, fault.Code);
    }

    [Fact]
    public void A_gzip_file_cut_short_is_not_taken_for_a_shorter_table() =>
        Assert.Equal(FileFaultCode.UnreadableFile, FaultOf(Gzipped(Csv)[..^12]));

    [Fact]
    public void A_damaged_container_gives_its_cells_or_a_file_fault()
    {
        var ods = Ods("<table-row><table-cell><p>7</p></table-cell></table-row>");
        var files = Seeded.Pick(Gzipped(Csv), Zipped(("a.csv", Csv)), Zipped(("a.xlsx", Workbook)), Workbook, ods);
        var damages = Gen.Select(files, Gen.Int[0, 100_000], Gen.Byte, Gen.Bool);
        foreach (var (whole, offset, value, isCut) in damages.Cases(500))
        {
            // The signature is spared: without it, the file is no container.
            var place = 4 + offset % (whole.Length - 4);
            byte[] damaged = isCut ? whole[..place] : [.. whole[..place], value, .. whole[(place + 1)..]];

            var fault = Record.Exception(() => SheetsOf(damaged));

            Assert.True(fault is null or FileFaultException, fault?.ToString());
        }
    }
}

using System.Buffers.Binary;
using CsCheck;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Testing;
using static LifeTableApi.Files.Tests.Cells.Samples;

namespace LifeTableApi.Files.Tests.Cells;

public class DamagedFileTests
{
    // Far more than any sample needs, and far less than a false count would take.
    private const long MostAllocated = 64 * FileLimits.Megabyte;

    // Where the DIMENSIONS record of the xls sample has its count of rows.
    private const int RowCountOffset = 3611;

    private const string Csv = "Age,mx\n0,0.02\n\"1-4\",0.001\n5+,0.05\n";
    private const string Html = """<table><tr><th colspan="2">Age<tr><td rowspan=2>0<td>0.02<sup>1</sup></table>""";
    private const string Px = """CHARSET="ANSI";STUB="Age";VALUES("Age")="0","1+";KEYS("Age")=VALUES;DATA="0" 1;""";
    private const string JsonStat = """
        {"class":"dataset","id":["age"],"size":[2],"value":{"0":1,"1":2},
         "dimension":{"age":{"category":{"index":{"0":0,"1+":1}}}}}
        """;
    private const string XlsxRow = """<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" s="2"><v>0.5</v></c></row>""";
    private const string OdsRow = """
        <table-row number-rows-repeated="2"><table-cell number-columns-repeated="2"><p>1</p></table-cell></table-row>
        """;

    private static readonly Dictionary<string, Func<Func<byte[], byte[]>, byte[]>> Formats = new()
    {
        ["text"] = damage => damage(Utf8(Csv)),
        ["html"] = damage => damage(Utf8(Html)),
        ["px"] = damage => damage(Utf8(Px)),
        ["json-stat"] = damage => damage(Utf8(JsonStat)),
        ["gzip"] = damage => damage(Gzipped(Utf8(Csv))),
        ["zip"] = damage => damage(Zipped(("a.csv", Utf8(Csv)), ("b.px", Utf8(Px)))),
        ["xls"] = damage => damage(Xls()),
        ["xlsx"] = damage => damage(Xlsx(XlsxRow)),
        ["ods"] = damage => damage(Ods(OdsRow)),

        // Packed after the damage, it gets past the checksum.
        ["xlsx sheet"] = damage => Xlsx(System.Text.Encoding.UTF8.GetString(damage(Utf8(XlsxRow)))),
        ["ods sheet"] = damage => Ods(System.Text.Encoding.UTF8.GetString(damage(Utf8(OdsRow)))),
    };

    public static TheoryData<string> FormatNames => [.. Formats.Keys];

    [Theory]
    [MemberData(nameof(FormatNames))]
    public void A_damaged_file_is_read_or_refused_within_its_time_and_in_little_memory(string format)
    {
        Assert.NotEmpty(RowsOf(Formats[format](sound => sound)));

        var value = Gen.OneOf(Gen.Byte, Seeded.Pick<byte>(0, 0x7F, 0xFF, (byte)'9', (byte)'"', (byte)'<'));
        foreach (var edits in Gen.Select(Gen.Int[0, int.MaxValue], value).Array[1, 8].Cases(300))
        {
            var file = Formats[format](sound => Edited(sound, edits));
            var before = GC.GetAllocatedBytesForCurrentThread();

            var fault = Record.Exception(() => CountRows(file, new ReadingClock(CancellationToken.None)));

            var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            var isClear = fault is null or FileFaultException { Reason.Message: not CellMessages.ReadingTooSlow };
            Assert.True(isClear && allocated < MostAllocated, $"{string.Join(' ', edits)}: {allocated} bytes, {fault}");
        }
    }

    [Theory]
    [InlineData(0x0800_0014)]
    [InlineData(int.MaxValue)]
    public void An_xls_file_that_claims_more_rows_than_its_format_holds_is_refused(int rows)
    {
        var file = Xls();
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(RowCountOffset), rows);

        Assert.Equal(FileFaultCode.UnreadableFile, FaultOf(file));
    }

    [Theory]
    [MemberData(nameof(FormatNames))]
    public void A_reading_that_outlasts_its_time_is_refused(string format)
    {
        long now = 0;
        var clock = new ReadingClock(() => now += FileLimits.SecondsForAnyFile * 1000, CancellationToken.None);

        var fault = Assert.Throws<FileFaultException>(() => CountRows(Formats[format](sound => sound), clock));

        Assert.IsType<CellMessages.ReadingTooSlow>(fault.Reason.Message);
    }

    [Fact]
    public void Time_spent_between_rows_is_not_counted()
    {
        const int Hour = 3_600_000;
        long now = 0;
        var clock = new ReadingClock(() => now, CancellationToken.None);

        foreach (var _ in RowsUnder(Utf8(Csv), clock))
            now += Hour;

        Assert.Equal(4 * Hour, now);
    }

    [Fact]
    public void Cancelling_stops_a_library_in_the_middle_of_opening_a_workbook()
    {
        const int ReadsBeforeCancelling = 5;
        using var client = new CancellationTokenSource();
        var reads = 0;
        var stream = new ObservedStream(new MemoryStream(Xls()), CountRead);
        var reader = new CellReader(() => stream, new ReadOptions(), client.Token);

        Assert.Throws<OperationCanceledException>(() => reader.Sheets().First());
        Assert.Equal(ReadsBeforeCancelling, reads);

        void CountRead(ReadOnlySpan<byte> bytes)
        {
            reads++;
            if (reads == ReadsBeforeCancelling)
                client.Cancel();
        }
    }

    [Fact]
    public void A_web_page_with_too_many_tags_is_refused() =>
        Assert.Equal(FileFaultCode.FileTooLarge, FaultOf(Utf8(Html + new string('<', FileLimits.WebPageMarks))));

    [Fact]
    public void A_workbook_with_an_endless_text_is_refused()
    {
        var text = new string('a', FileLimits.LineLength + 1);

        Assert.Equal(FileFaultCode.FileTooLarge, FaultOf(Xlsx($"<row><c><v>{text}</v></c></row>")));
    }

    private static IEnumerable<Row> RowsUnder(byte[] file, ReadingClock clock) =>
        new CellReader(() => new MemoryStream(file), new ReadOptions(), clock).Sheets().SelectMany(sheet => sheet.Rows);

    private static int CountRows(byte[] file, ReadingClock clock) => RowsUnder(file, clock).Count();

    private static byte[] Edited(byte[] file, (int Place, byte Value)[] edits)
    {
        foreach (var (place, value) in edits)
            file[place % file.Length] = value;
        return file;
    }

    private static byte[] Xls()
    {
        using var resource = typeof(DamagedFileTests).Assembly.GetManifestResourceStream("rates.xls")!;
        return WholeFile.InMemory(resource).ToArray();
    }
}

using System.IO.Compression;
using System.Text;
using LifeTableApi.Admission;
using LifeTableApi.Output;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>
/// Roughly the memory that an upload takes while it is read. The factors are allowances, not measurements, and cover a
/// second reading beside the first, as in a search for fixes.
/// </summary>
internal static class UploadCost
{
    // A byte of a file becomes part of a UTF-16 string or a cell.
    private const int BytesHeldPerByte = 8;

    // Text and sheets are streamed: only the tables in hand are held.
    private const long MostForStreamed = 96 * Capacity.Megabyte;

    // The notes of a workbook that is written are held until its end: about 1 KB for each of up to 100,000 tables.
    // A publication's 100,000 rows take about as much.
    private const long MostForWorkbook = 100 * Capacity.Megabyte;

    // A publication holds every table's columns until its end, from a file that may have only one of them.
    private const int BytesPublishedPerByte = 64;

    // Previews and fixes build a table of their own, which for a heavy route can be this large.
    private const long HeavyRehearsal = 32 * Capacity.Megabyte;

    // The directory of a larger zip could itself be too long to hold, so its contents are guessed.
    private const long LargestZipListed = 4 * Capacity.Megabyte;
    private const int UsualPacking = 5;

    private const int BytesLookedAt = 64;

    // As Latin-1: an xls, a web page or XML, JSON-stat, and the usual first keywords of PC-Axis.
    private static readonly string[] StartsOfHeldFormats = ["\u00D0\u00CF", "<", "{", "CHARSET", "AXIS-VERSION"];
    private static readonly char[] MarksAndSpaces = [.. "\u00EF\u00BB\u00BF\u00FF\u00FE \t\r\n"];

    public static long Of(BatchOpener opener, bool isHeavy, OutputOptions output)
    {
        var heldPerByte = output.IsPublication ? BytesPublishedPerByte : BytesHeldPerByte;
        var held = isHeavy ? MostForWorkbook : Math.Min(opener.Bytes * heldPerByte, MostForWorkbook);
        var writing = output.Format == OutputFormat.Xlsx ? held : 0;
        var reading = opener.IsNdjson ? 0 : OfFiles(opener.Upload, isHeavy);
        return reading + writing;
    }

    public static long OfFiles(Upload upload, bool isHeavy) =>
        upload.Parts.Sum(OfFile) + (isHeavy ? HeavyRehearsal : 0);

    private static long OfFile(Spool file)
    {
        using var stream = file.OpenRead();
        var bytes = new byte[BytesLookedAt];
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        var start = Encoding.Latin1.GetString(bytes, 0, count).TrimStart(MarksAndSpaces);
        if (start.StartsWith("PK\u0003\u0004", StringComparison.Ordinal))
            return file.Length <= LargestZipListed ? OfZip(stream) : Held(file.Length * UsualPacking);

        var isHeld = StartsOfHeldFormats.Any(mark => start.StartsWith(mark, StringComparison.Ordinal));
        return isHeld ? Held(file.Length) : Streamed(file.Length);
    }

    private static long OfZip(Stream stream)
    {
        try
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            var sizes = zip.Entries.ToLookup(IsStreamed, entry => Math.Clamp(entry.Length, 0, int.MaxValue));
            return Streamed(sizes[true].Sum()) + Held(sizes[false].Sum());
        }
        catch (Exception damage) when (damage is InvalidDataException or IOException or ArgumentException)
        {
            // The reader will say what is wrong with it.
            return Held(stream.Length);
        }
    }

    private static bool IsStreamed(ZipArchiveEntry entry) =>
        entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal)
        || Path.GetExtension(entry.FullName) is ".csv" or ".tsv" or ".txt";

    private static long Held(long bytes) => bytes * BytesHeldPerByte;

    private static long Streamed(long bytes) => Math.Min(Held(bytes), MostForStreamed);
}

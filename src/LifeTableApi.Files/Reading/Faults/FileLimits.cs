namespace LifeTableApi.Files.Reading.Faults;

/// <summary>What bounds the time and memory that one file can take. docs/operations.md tells users of them.</summary>
internal static class FileLimits
{
    public const long Megabyte = 1 << 20;

    public const int Columns = 2000;

    /// <summary>In characters.</summary>
    public const int LineLength = 1 << 20;

    public const int UnpackedWorkbookMegabytes = 512;

    /// <summary>As much as an upload may be by default.</summary>
    public const int UnpackedArchiveMegabytes = 2048;

    public const int ArchiveEntries = 10_000;

    /// <summary>Containers around a file: enough for a gzipped zip of zips.</summary>
    public const int ArchiveDepth = 3;

    /// <summary>
    /// A file that is held in memory: a web page, PC-Axis, JSON-stat, or a workbook or archive in another.
    /// </summary>
    public const int WholeFileMegabytes = 64;

    /// <summary>Empty ones too, up to the last value of each row.</summary>
    public const long SheetCells = 200_000_000;

    public const int Sheets = 10_000;

    /// <summary>A web page's tags and attributes, each of which takes a few hundred bytes once parsed.</summary>
    public const int WebPageMarks = 1_000_000;

    public const int JsonValues = 5_000_000;

    /// <summary>What a reader may keep of a file beside its text, such as a workbook's shared strings.</summary>
    public const int HeldMegabytes = 256;

    /// <summary>
    /// Rows that wait for the rest of a file go to disk beyond this. Their buffer then stays in 16 MB.
    /// </summary>
    public const int BytesBeforeSpilling = 15 << 20;

    /// <summary>The survey keeps 8 bytes for each.</summary>
    public const int Tables = 8_000_000;

    /// <summary>When they are not each in one piece. Their index takes about 30 bytes for each.</summary>
    public const int UnsortedTables = 2_000_000;

    /// <summary>The rows of one table, joined from its pieces. Only a file whose keys were missed comes near.</summary>
    public const int TableMegabytes = 32;

    /// <summary>
    /// Tables that wait for their partners, or for the rest of their series. Their keys stay in memory.
    /// </summary>
    public const int WaitingTables = 200_000;

    /// <summary>Tables that are counted from a row for each death.</summary>
    public const int CountedTables = 25_000;

    // The time for one reading. It is time on the clock, so both leave much room for a busy machine.
    public const int SecondsForAnyFile = 20;
    public const int SecondsPerMegabyte = 10;
}

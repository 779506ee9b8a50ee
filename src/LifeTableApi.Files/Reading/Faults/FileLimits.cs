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

    /// <summary>Rows held in memory when a file's tables are not each in one piece.</summary>
    public const int UnsortedRows = 3_000_000;

    /// <summary>Tables held in memory until their partners are read: as many rows, at about 20 to a table.</summary>
    public const int WaitingTables = UnsortedRows / 20;
}

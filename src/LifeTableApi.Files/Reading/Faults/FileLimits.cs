namespace LifeTableApi.Files.Reading.Faults;

/// <summary>What bounds the time and memory that one file can take. docs/operations.md tells users of them.</summary>
internal static class FileLimits
{
    public const int Columns = 2000;

    /// <summary>In characters.</summary>
    public const int LineLength = 1 << 20;

    public const int UnpackedWorkbookMegabytes = 512;

    /// <summary>Empty ones too, since each is visited.</summary>
    public const long SheetCells = 200_000_000;

    /// <summary>Rows held in memory when a file's tables are not each in one piece.</summary>
    public const int UnsortedRows = 3_000_000;

    /// <summary>Tables held in memory until their partners are read: as many rows, at about 20 to a table.</summary>
    public const int WaitingTables = UnsortedRows / 20;
}

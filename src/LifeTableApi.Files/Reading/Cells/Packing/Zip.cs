using System.IO.Compression;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Packing;

/// <summary>Opens zip archives, which xlsx and ods files also are.</summary>
internal static class Zip
{
    public static bool Starts(ReadOnlySpan<byte> start) => start is [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..];

    public static ZipArchive Open(Stream stream) =>
        Damage.Guard(() => OpenWithEntries(stream), new CellMessages.WorkbookUnreadable());

    /// <summary>Programs differ in the letter case and the slashes of a workbook's parts.</summary>
    public static ZipArchiveEntry? Find(this ZipArchive archive, string path) =>
        archive.Entries.FirstOrDefault(entry => PathOf(entry).Equals(path, StringComparison.OrdinalIgnoreCase));

    public static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/').TrimStart('/');

    public static Stream Content(this ZipArchiveEntry entry)
    {
        var megabytes = (int)Math.Clamp(entry.Length / FileLimits.Megabyte, 0, FileLimits.UnpackedArchiveMegabytes);
        return new UnpackedStream(entry.Open, entry.Crc32, mostMegabytes: megabytes + 1);
    }

    /// <summary>As a double, since the sizes that an archive claims can overflow a long.</summary>
    public static double UnpackedMegabytes(this ZipArchive archive) =>
        archive.Entries.Sum(entry => (double)entry.Length) / FileLimits.Megabyte;

    private static ZipArchive OpenWithEntries(Stream stream)
    {
        var copy = WholeFile.Seekable(stream);
        var archive = new ZipArchive(copy ?? stream, ZipArchiveMode.Read, leaveOpen: copy is null);
        if (archive.Entries.Count > FileLimits.ArchiveEntries)
            throw Damage.TooLarge(new CellMessages.TooManyEntries(FileLimits.ArchiveEntries));

        return archive;
    }
}
